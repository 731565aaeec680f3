title: [Trim: all, Required, Length: { max: 80 }]
manuscript:
  - [Required, Choose a file.]
  - File:
      max_size: 1MB
      accept: [.pdf, .txt]
figures:
  - Count: { max: 3 }
  - File:
      max_size: 500KB
      accept: [image/*]
