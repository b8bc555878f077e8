"""Survey layouts: which variables of DHS and MICS files go to which raw table."""
