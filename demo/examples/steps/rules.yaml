# Step 1
name: [Trim: all, Required]
email: [Trim, Case: lower, Required, Email]

# Step 2
arrival: [Required, Date, Min: today]
departure:
  - Required
  - Date
  - Min: { field: arrival }
    message: You cannot leave before you arrive.

# Step 3
room: [Required, IsIn: [single, double, dormitory]]
