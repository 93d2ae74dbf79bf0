"""Writes workbooks. Importing it loads openpyxl, which is slow."""
