"""Survey files in, raw tables out. What is known of each programme is in its connector."""
