"""ET at sites: flux towers, lysimeters and crop models."""
