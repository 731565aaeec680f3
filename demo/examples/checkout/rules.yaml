items:
  - Count: [1, 5]
    message: Order one to five items.
  - Each:
      Form:
        product:
          - Required
          - IsIn: [pencil, notebook, ink]
        quantity: [Required, Int, Min: 1, Max: 20]

# A key with a dot is only an alias.
.address:
  Form:
    street: [Trim, Required]
    city: [Trim, Required]
    postcode: [Trim, Case: upper, Required]

shipping: .address
bill_elsewhere: Boolean
billing:
  .address: true
  when: bill_elsewhere

voucher: [Trim, Case: upper, Remote: VoucherKnown]
