import pyvips


def picture(width=60, height=40, colour=(200, 30, 30), suffix=".jpg", exif=""):
    image = pyvips.Image.black(width, height).new_from_image(colour).copy(interpretation="srgb")
    if exif:
        image.set_type(pyvips.GValue.gstr_type, "exif-ifd0-ImageDescription", exif)
    return image.write_to_buffer(suffix)
