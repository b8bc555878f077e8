"""Aggregates for sharing. DHS and MICS terms forbid passing microdata on."""
