"""Shows a site on this computer, and notices when its sources change."""
