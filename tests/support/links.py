"""Follows a URL through a built site, as a browser on a plain static host would."""

import posixpath


def followed(archive, url):
    """The file that the reader ends at; None for a 404. Redirects never chain."""
    if (archive.site / url).is_dir():
        url += "/index.html"
    if not (archive.site / url).is_file():
        return None
    refresh = archive.page(url).xpath("//meta[@http-equiv='refresh']/@content")
    if not refresh:
        return url
    target = posixpath.join(posixpath.dirname(url), refresh[0].removeprefix("0; url="))
    target = posixpath.normpath(target)
    assert b'http-equiv="refresh"' not in (archive.site / target).read_bytes()
    return target
