email: [Trim, Case: lower, Required, Email]
website: [Trim, Url]
plan: [Required, IsIn: [monthly, yearly]]
terms:
  - Boolean
  - [Required, Agree to the terms to go on.]
