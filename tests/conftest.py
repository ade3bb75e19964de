from hypothesis import HealthCheck, settings

# The same examples on every run and every machine, however slow, and no files left behind.
settings.register_profile(
    "repeatable",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("repeatable")
