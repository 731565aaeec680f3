code: [Trim, Required]
