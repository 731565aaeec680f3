import { chooseLanguage } from './language.ts';
import type { Step } from './plan/field.ts';
import type { Finding } from './run/cell.ts';
import type { Data, Message, ValidateOptions } from './types.ts';
import { own } from './values.ts';

/** Texts by plural category, chosen by the number in the first place of `other`. */
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type Catalogue = Readonly<Record<string, string | Plural>>;

/** By language tag; `en` must be there. */
export type Catalogues = Readonly<Record<string, Catalogue>>;

const PLACE = /\{(\w+)\}/g;
// Locales come from request headers, so only so many are remembered.
const MAX_REMEMBERED = 100;

/** A tag that `Intl` has data for. Given any other, it would use the machine's language. */
function canonical(tag: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** Words issues for one reader's languages. */
export class Speaker {
  readonly #preferred: readonly string[];
  readonly #catalogue: Catalogue;
  readonly #messages: Readonly<Record<string, Message>> | undefined;
  readonly #locale: string;
  /** The last message of each step. Most steps always say the same, and `Intl` is slow. */
  readonly #said = new WeakMap<Step, Pick<Finding, 'code' | 'data' | 'wording'> & { text: string }>();
  #plurals: Intl.PluralRules | undefined;
  readonly #numbers = new Map<string, Intl.NumberFormat>();

  constructor(preferred: readonly string[], catalogues: Catalogues, messages?: Readonly<Record<string, Message>>) {
    this.#preferred = [...preferred, 'en'];
    const [tag, key] = chooseLanguage(this.#preferred, Object.keys(catalogues))!;
    this.#catalogue = catalogues[key]!;
    this.#locale = canonical(tag) ?? key;
    this.#messages = messages;
  }

  word(finding: Omit<Finding, 'cell'>): string {
    const { step, code, data, wording, text } = finding;
    const said = step && this.#said.get(step);
    if (said?.code === code && said.data === data && said.wording === wording && !text) return said.text;
    const spec = step?.spec;
    if (text && !spec?.message) return text;
    const messages = this.#messages;
    const catalogue = this.#catalogue;
    const offered = [spec?.message, own(messages, spec?.code ?? code), spec?.rule.message, own(messages, code)];
    const places = { ...data, ...wording };
    const message = offered.find((each) => each !== undefined);
    const worded =
      message === undefined
        ? this.#fill(own(catalogue, wording?.phrase ?? code) ?? catalogue.INVALID!, places, this.#locale)
        : this.#fillOwn(message, places);
    // Only frozen data is sure to say the same next time.
    if (step && Object.isFrozen(data)) this.#said.set(step, { code, data, wording, text: worded });
    return worded;
  }

  /** An author's words, in any language, say more than a general message. Their places follow the language chosen. */
  #fillOwn(message: Message, places: Data): string {
    if (typeof message === 'string') return this.#fill(message, places, canonical(this.#preferred[0]!) ?? 'en');
    const [first = ''] = Object.keys(message);
    const [tag, key] = chooseLanguage(this.#preferred, Object.keys(message)) ?? [first, first];
    return this.#fill(message[key] ?? this.#catalogue.INVALID!, places, canonical(tag) ?? 'en');
  }

  #fill(template: string | Plural, places: Data, locale: string): string {
    if (typeof template !== 'string') {
      const count = Number(places[/\{(\w+)/.exec(template.other)![1]!]);
      template = template[(this.#plurals ??= new Intl.PluralRules(locale)).select(count)] ?? template.other;
    }
    return template.replace(PLACE, (place, name: string) => {
      const value = own(places, name);
      return value === undefined ? place : this.#show(value, locale);
    });
  }

  #show(value: unknown, locale: string): string {
    if (typeof value === 'function') return this.#show((value as (locale: string) => unknown)(locale), locale);
    if (Array.isArray(value)) {
      return new Intl.ListFormat(locale, { type: 'disjunction' }).format(value.map((item) => this.#show(item, locale)));
    }
    if (typeof value !== 'number') {
      return typeof value === 'object' && value && !('toString' in value) ? '' : String(value);
    }
    if (!this.#numbers.has(locale)) {
      this.#numbers.set(locale, new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }));
    }
    return this.#numbers.get(locale)!.format(value);
  }
}

/** Gives the speaker for the option `locale`. */
export function speakers(
  catalogues: Catalogues,
  messages?: Readonly<Record<string, Message>>,
): (locale: ValidateOptions['locale']) => Speaker {
  const known = new Map<string, Speaker>();
  return (locale = 'en') => {
    const id = typeof locale === 'string' ? locale : locale.join();
    let speaker = known.get(id);
    if (!speaker) {
      if (known.size >= MAX_REMEMBERED) known.clear();
      known.set(
        id,
        (speaker = new Speaker(
          id.split(',').map((tag) => tag.split(';')[0]!.trim()),
          catalogues,
          messages,
        )),
      );
    }
    return speaker;
  };
}
