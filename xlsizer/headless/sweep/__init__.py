"""Run a workbook once for each row of a table of inputs."""
