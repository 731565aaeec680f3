import type { Translation } from './en.ts';

export default {
  INVALID: 'Bu değeri kontrol edin.',
  SUMMARY: 'Aşağıdakileri kontrol edin:',
  TYPE_ERROR: 'Bu değer okunamadı. Yeniden girin.',
  CHECK_DIED: 'Kontrol yapılamadı. Tekrar deneyin.',
  UNKNOWN_FIELD: 'Bu alan forma ait değil. Alanı kaldırın.',
  LIMIT_EXCEEDED: 'Veri miktarı çok fazla. Daha az veri gönderin.',
  BAD_REQUEST: 'Form okunamadı. Yeniden gönderin.',

  REQUIRED_ERROR: 'Bu alanı doldurun.',
  'REQUIRED_ERROR.boolean': 'Devam etmek için bunu işaretleyin.',
  'REQUIRED_ERROR.file': 'Bir dosya seçin.',
  'REQUIRED_ERROR.list': 'En az bir yanıt verin.',
  BLANK_ERROR: 'Bu alanı boş bırakın.',
  SAME_ERROR: 'Değerler eşleşmiyor. İki alana da aynı değeri girin.',
  ISIN_ERROR: '{required} değerini seçin.',
  'ISIN_ERROR.long': 'Sunulan değerlerden birini seçin.',
  ANY_ERROR: 'Kabul edilen biçimlerden birini kullanın.',
  NOT_ERROR: 'Bu değer kullanılamaz. Başka bir değer girin.',

  REGEXP_ERROR: 'İstenen biçimde girin.',
  ASCIIGRAPHIC_ERROR:
    'Türkçe karakter ve boşluk olmadan yalnızca A-Z harflerini, rakamları ve noktalama işaretlerini kullanın.',
  TOO_SHORT: 'En az {min} karakter girin.',
  TOO_LONG: 'En fazla {max} karakter girin.',
  'TOO_SHORT.exact': 'Tam olarak {min} karakter girin.',
  TOO_FEW: 'En az {min} öğe belirtin.',
  TOO_MANY: 'En fazla {max} öğe belirtin.',
  'TOO_FEW.exact': 'Tam olarak {min} öğe belirtin.',

  INT_ERROR: 'Bir tam sayı girin.',
  NUMBER_ERROR: 'Bir sayı girin.',
  'NUMBER_ERROR.example': '{example} gibi bir sayı girin.',
  'NUMBER_ERROR.places': 'En fazla {places} ondalık basamak kullanın.',
  TOO_SMALL: '{min} veya daha büyük bir sayı girin.',
  TOO_BIG: '{max} veya daha küçük bir sayı girin.',
  STEP_ERROR: '{step} sayısının katı olan bir değer girin.',

  DATE_ERROR: 'Geçerli bir tarih girin.',
  'DATE_ERROR.example': '{example} gibi geçerli bir tarih girin.',
  TIME_ERROR: 'Bir saat girin.',
  'TIME_ERROR.example': '{example} gibi bir saat girin.',
  DATETIME_ERROR: 'Geçerli bir tarih ve saat girin.',
  'DATETIME_ERROR.example': '{example} gibi geçerli bir tarih ve saat girin.',
  'TOO_SMALL.date': '{min} veya sonrasını girin.',
  'TOO_BIG.date': '{max} veya öncesini girin.',

  EMAIL_ERROR: 'ad@example.com gibi bir e-posta adresi girin.',
  URL_ERROR: '{schemes} ile başlayan tam bir adres girin.',
  COUNTRYCODE_ERROR: 'TR gibi iki büyük harften oluşan bir ülke kodu girin.',

  PHONE_BAD_FORMAT: 'Telefon numarasını rakamlarla girin.',
  PHONE_BAD_NUMBER: 'Telefon numarasını ülke ve alan koduyla birlikte kontrol edin.',
  PHONE_IS_NOT_MOBILE: 'Bir cep telefonu numarası girin.',
  PHONE_IS_MOBILE: 'Bir sabit hat numarası girin.',
  PHONE_WRONG_COUNTRY: 'Kabul edilen bir ülkeye ait telefon numarası girin: {required}.',

  IP_ERROR: '192.0.2.1 gibi bir IP adresi girin.',
  IP_V4_REQUIRED: '192.0.2.1 gibi bir IPv4 adresi girin.',
  IP_V6_REQUIRED: '2001:db8::1 gibi bir IPv6 adresi girin.',
  IP_TYPE_REQUIRED: 'Şu türde bir IP adresi girin: {required}.',
  MASK_ERROR: '/{required} ile biten bir ağ adresi girin.',

  FILE_ERROR: 'Yüklenecek bir dosya seçin.',
  FILE_TOO_BIG: 'En fazla {max} boyutunda bir dosya seçin.',
  FILE_TYPE_ERROR: 'Şu türde bir dosya seçin: {accept}.',
} satisfies Translation;
