{{ config(materialized='scratch', tags=['surveys']) }}
{{ connector_rows('women') }}
