"""Writes two made-up grids in ERA5's layouts, with the netCDF4 library:  python3 grids.py

At the point in row i and column j, hour t has u100 = 3(t + 1) and v100 = 4(t + 1), times 1 + (3i + j)/10.
"""
import os
import netCDF4
import numpy as np

os.chdir(os.path.dirname(os.path.abspath(__file__)))
hours = np.arange(1, 5)[:, None, None] * (1 + np.arange(6).reshape(2, 3) / 10)
FIELDS = {
    "u10": (1.5 * hours, "m s**-1", "10 metre U wind component"),
    "v10": (2 * hours, "m s**-1", "10 metre V wind component"),
    "u100": (3 * hours, "m s**-1", "100 metre U wind component"),
    "v100": (4 * hours, "m s**-1", "100 metre V wind component"),
    "t2m": (0 * hours + 283.15, "K", "2 metre temperature"),
    "sp": (0 * hours + 99000, "Pa", "Surface pressure"),
}


def axis(file, name, values, kind, units, unlimited=False):
    file.createDimension(name, None if unlimited else len(values))
    variable = file.createVariable(name, kind, (name,))
    variable.units = units
    variable[:] = values


with netCDF4.Dataset("grid-4.nc", "w", format="NETCDF4") as file:
    axis(file, "valid_time", 1580475600 + 3600 * np.arange(4), "i8", "seconds since 1970-01-01")
    axis(file, "latitude", [58.25, 58.0], "f8", "degrees_north")
    axis(file, "longitude", [-0.25, 0, 0.25], "f8", "degrees_east")
    for name, (values, units, legend) in FIELDS.items():
        variable = file.createVariable(name, "f4", ("valid_time", "latitude", "longitude"), zlib=True, fill_value=np.nan)
        variable.setncatts({"units": units, "long_name": legend})
        variable[:] = values

# The older layout: packed, longitudes up to 360, and the last hour provisional, in a layer of its own.
with netCDF4.Dataset("grid-3.nc", "w", format="NETCDF3_64BIT_OFFSET") as file:
    axis(file, "longitude", [359.75, 0, 0.25], "f4", "degrees_east")
    axis(file, "latitude", [58.25, 58.0], "f4", "degrees_north")
    axis(file, "expver", [1, 5], "i4", "1")
    axis(file, "time", 1052629 + np.arange(4), "i4", "hours since 1900-01-01 00:00:00.0", unlimited=True)
    for name, (values, units, legend) in FIELDS.items():
        variable = file.createVariable(name, "i2", ("time", "expver", "latitude", "longitude"), fill_value=-32767)
        variable.setncatts({"units": units, "long_name": legend, "scale_factor": 0.001, "add_offset": values.min()})
        layers = np.ma.masked_array(np.stack([values, values], axis=1), mask=True)
        layers.mask[:3, 0] = layers.mask[3, 1] = False
        variable[:] = layers
