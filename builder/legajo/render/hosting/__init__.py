"""What hosts and search engines read: redirects, headers and sitemaps."""
