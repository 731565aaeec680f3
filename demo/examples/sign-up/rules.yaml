username:
  - Trim
  - Case: lower
  - Required
  - Length: [3, 20]
  - RegExp: /^[a-z0-9_]+$/
    message: Use only a to z, digits and _.
  # Runs on the server, which has this rule.
  - Remote: UsernameFree
email: [Trim, Case: lower, Required, Email]
password:
  - Required
  - Length: { min: 8 }
  - Length: { min: 12 }
    warning: true
    message: Twelve or more would be safer.
confirm:
  Same: password
  message: The two passwords differ.
