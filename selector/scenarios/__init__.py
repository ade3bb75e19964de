"""What varies between a job's stated figures and the machine as built, and what that does to an isolator."""
