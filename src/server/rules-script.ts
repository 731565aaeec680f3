import type { Validator } from '../core/types.ts';

/** The rules as a JSON `<script>` to put inside `<lazy-form>`, which then needs no YAML parser. */
export function rulesScript(validator: Validator<unknown>): string {
  // With no "<" left, nothing can end the script or start a comment in it. The rest are for XHTML and old parsers.
  const json = JSON.stringify(validator.toJSON()).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<script type="application/json">${json}</script>`;
}
