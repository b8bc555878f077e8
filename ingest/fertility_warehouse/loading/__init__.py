"""Loading and removing surveys: from files to checked marts, in one change to the warehouse."""
