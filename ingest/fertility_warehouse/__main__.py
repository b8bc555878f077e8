from fertility_warehouse.cli import main

main()
