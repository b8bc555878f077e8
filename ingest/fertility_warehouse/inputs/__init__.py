"""The tables that users fill in: templates, checks and imports, all driven by the source YAML."""
