"""Reads a list without sizing it."""

from couplewise.batch.drives import DriveReader
from couplewise.batch.plant_list import PlantList
from couplewise.loading import load_rules


def read(path, **options):
    plant_list = PlantList(path, load_rules(), **options)
    return list(map(DriveReader(plant_list.rule_base, plant_list.shape).read, plant_list))


def read_as(path):
    return {line.header: line.key for line in PlantList(path, load_rules()).column_lines}
