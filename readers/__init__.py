"""Satellite products and ground records, one format a file."""
