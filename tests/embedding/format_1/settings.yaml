format: 1
company: Example Isolation
customer: Example Works
reference: Q-1
date: 2027-03-24
mark_up: 25 %
