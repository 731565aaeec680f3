name: [Trim: all, Required, Length: { min: 2 }]
email: [Trim, Case: lower, Required, Email]
age:
  - Required
  # Reads the digits of any script.
  - Int
  - Min: 18
    message:
      en: You must be {min} or older.
      de: Sie müssen mindestens {min} sein.
      ja: '{min}歳以上である必要があります。'
      ar: يجب ألا يقل عمرك عن {min} عامًا.
      he: הגיל המזערי הוא {min}.
