"""Imaginaria: a fictional country, its women's lives and the survey files that record them."""
