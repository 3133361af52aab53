"""How archivists write dates, location codes and levels, whatever the file format."""
