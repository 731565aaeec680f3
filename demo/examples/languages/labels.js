// The page's own words, model-translated. Messages come from the library.
export const LABELS = {
  en: { name: 'Name', email: 'E-mail', age: 'Age', send: 'Send' },
  de: { name: 'Name', email: 'E-Mail', age: 'Alter', send: 'Senden' },
  ja: { name: '名前', email: 'メールアドレス', age: '年齢', send: '送信' },
  ar: { dir: 'rtl', name: 'الاسم', email: 'البريد الإلكتروني', age: 'العمر', send: 'إرسال' },
  he: { dir: 'rtl', name: 'שם', email: 'דוא״ל', age: 'גיל', send: 'שליחה' },
};
