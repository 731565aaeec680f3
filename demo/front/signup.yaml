name: [Trim: all, Required]
email: [Trim, Case: lower, Required, Email]
password:
  - Required
  - Length: { min: 8 }
  - Length: { min: 12 }
    warning: true
    message: Twelve or more would be safer.
