"""A Dask cluster for tests, which listens on loopback alone."""

from distributed import LocalCluster


def local_cluster(workers, **options):
    # Even with no dashboard the scheduler serves HTTP, by default on a fixed port that tests would share.
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        **options,
    )
