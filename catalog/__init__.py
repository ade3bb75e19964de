"""The shipped catalog: data only. It is installed as `selector.stock`."""
