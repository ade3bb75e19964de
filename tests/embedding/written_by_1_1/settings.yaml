format: 1
company: Example Isolation Ltd
company_address: [1 Example Road, Exampleton]
customer: Example Works
customer_address: [2 Sample Street]
project: Plant room
reference: Q-2
date: 24.03.2027
mark_up: 25 %
validity: 30 days
delivery: 45.00
tax: 20 %
tax_name: VAT
lead_time: Two weeks
kerf: 0 mm
terms:
  - Payment within 30 days of invoice.
