"""The menu and the map panel."""
