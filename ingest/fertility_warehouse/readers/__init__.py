"""File formats. A reader knows nothing of what a variable means."""
