"""Rules for microdata, results and inputs, run by Great Expectations."""
