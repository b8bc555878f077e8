"""A BI tool's view of a file: `read_marts.py CLIENT FILE` prints each mart's count and sums."""

import json
import sys

import duckdb

client, path = sys.argv[1:]
if client == "sqlalchemy":
    import sqlalchemy

    url = sqlalchemy.URL.create("duckdb", database=path, query={"access_mode": "read_only"})
    connection = sqlalchemy.create_engine(url).connect()
    inspector = sqlalchemy.inspect(connection)
    names = inspector.get_table_names("main") + inspector.get_view_names("main")
    execute = connection.exec_driver_sql
else:
    execute = duckdb.connect(path, read_only=True).execute
    names = [name for (name,) in execute("show tables").fetchall()]

marts = {}
for name in names:
    rows = execute(f'select * from "{name}"').fetchall()
    columns = zip(*rows, strict=True)
    sums = [sum(abs(value) for value in each if isinstance(value, float)) for each in columns]
    marts[name] = [len(rows), *sums]
print(json.dumps({"version": duckdb.__version__, "marts": marts}))
