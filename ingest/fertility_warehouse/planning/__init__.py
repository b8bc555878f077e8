"""From a survey and a goal to a pair of runs, and the short table of their results."""
