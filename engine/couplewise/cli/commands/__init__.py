"""Each module here adds its commands to the app. What only one command needs is imported inside it."""
