info:
  description: 'Analysis and design of helical compression, extension and torsion springs.


    A bare number is in the request''s `units`. Any quantity may instead be text with its own unit, such as

    `"1/16 in"` or `"1,5 mm"`. A field set to null counts as left out. Send only the fields that you mean:

    `x-default` tells what is assumed of the others.


    A bad spring is an answer, with status 200 and its warnings. Bad input is a problem document that lists

    every fault.

    '
  title: Coilwright
  version: 0.2.0
servers:
- url: /
  description: The server that this document came from.
- url: http://127.0.0.1:8000
  description: '`coilwright serve` on your own machine.'
paths:
  /v1/compression/analyze:
    post:
      operationId: analyze_compression
      tags:
      - compression
      summary: Analyse a spring
      description: What the spring does, and whether it is sound. A bad spring is an answer, with warnings.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionRequest'
            example:
              reference: VS-12
              material: stainless-302
              wire_diameter: 1.6
              outer_diameter: 12
              active_coils: 12
              free_length: 40
              points:
              - force: 20
              - force: 50
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompressionAnalysis'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/design:
    post:
      operationId: design_compression
      tags:
      - compression
      summary: Design springs from requirements
      description: Send what `analyze` takes, less the sizes to be found; the search keeps any size that you do
        send. Fix the rate by two loads at their positions, a load and its travel from free, two loads and `stroke`,
        or `rate` and a load.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionDesignRequest'
            example:
              material: stainless-302
              max_outer_diameter: 12
              points:
              - force: 50
                deflection: 15
              temperature: 100
              cycles: 50000
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompressionDesignAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/size:
    post:
      operationId: size_compression
      tags:
      - compression
      summary: Size a spring by the hand procedure
      description: Takes a design request and returns each step with its numbers. It uses the first material.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionSizeRequest'
            example:
              material: stainless-302
              max_outer_diameter: 12
              points:
              - force: 50
                deflection: 15
              temperature: 100
              cycles: 50000
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompressionSizeAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/tolerances:
    post:
      operationId: tolerances_compression
      tags:
      - compression
      summary: Find how far a made spring may stray
      description: What a maker will hold, the fit at worst-case size, and the spread of the rate and the loads.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionTolerancesRequest'
            example:
              reference: VS-12
              material: stainless-302
              wire_diameter: 1.6
              outer_diameter: 12
              active_coils: 12
              free_length: 40
              points:
              - force: 20
              - force: 50
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ToleranceStudy'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/quote:
    post:
      operationId: quote_compression
      tags:
      - compression
      summary: Find the wire, operations and cost
      description: 'The service knows no prices: the costs come from yours, in exact decimal arithmetic.'
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionQuoteRequest'
            example:
              reference: VS-12
              material: stainless-302
              wire_diameter: 1.6
              outer_diameter: 12
              active_coils: 12
              free_length: 40
              points:
              - force: 20
              - force: 50
              quantities:
              - 100
              - 5000
              scrap_fraction: 0.04
              prices:
                currency: EUR
                wire_per_kg: 9.5
                setup: 120
                per_piece: 0.06
                margin: 0.25
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/chart:
    post:
      operationId: chart_compression
      tags:
      - compression
      summary: Chart the load or the fatigue
      description: Load against travel over the safe, marginal and overstressed zones, or the fatigue diagram.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/kind'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionRequest'
            example:
              reference: VS-12
              material: stainless-302
              wire_diameter: 1.6
              outer_diameter: 12
              active_coils: 12
              free_length: 40
              points:
              - force: 20
              - force: 50
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/drawing:
    post:
      operationId: drawing_compression
      tags:
      - compression
      summary: Draw a spring
      description: Side and end views to scale, with the ends, the hand and the dimensions.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/format'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionRequest'
            example:
              reference: VS-12
              material: stainless-302
              wire_diameter: 1.6
              outer_diameter: 12
              active_coils: 12
              free_length: 40
              points:
              - force: 20
              - force: 50
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/vnd.dxf:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/datasheet:
    post:
      operationId: datasheet_compression
      tags:
      - compression
      summary: Fill in a data sheet
      description: 'One page: the designer''s record of the calculation, or a specification for the maker.'
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/paper'
      - $ref: '#/components/parameters/audience'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionDatasheetRequest'
            example:
              reference: VS-12
              material: stainless-302
              wire_diameter: 1.6
              outer_diameter: 12
              active_coils: 12
              free_length: 40
              points:
              - force: 20
              - force: 50
      responses:
        '200':
          description: The answer.
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/model:
    post:
      operationId: model_compression
      tags:
      - compression
      summary: Make a solid model
      description: One solid, free or at a working point, that stands on z = 0 with z as its axis. STEP and STL
        are in the answer's unit of length, and GLB in metres. Up to 500 coils, or 60 if shaped.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/model_compression.format'
      - $ref: '#/components/parameters/point'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionRequest'
            example:
              reference: VS-12
              material: stainless-302
              wire_diameter: 1.6
              outer_diameter: 12
              active_coils: 12
              free_length: 40
              points:
              - force: 20
              - force: 50
      responses:
        '200':
          description: The answer.
          content:
            model/step:
              schema:
                type: string
                format: binary
            model/stl:
              schema:
                type: string
                format: binary
            model/gltf-binary:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/batch:
    post:
      operationId: batch_compression
      tags:
      - compression
      summary: Run an operation on many springs
      description: JSON, CSV or a workbook in; JSON, CSV or XLSX out. Order is kept, and a bad spring gets its own
        problem. Name each column, and each default among the options, after a field of the `operation`. A point's
        fields take its number, up to 20, as in `force_1` or `length_2`.
      parameters:
      - $ref: '#/components/parameters/operation'
      - $ref: '#/components/parameters/batch_compression.format'
      - $ref: '#/components/parameters/show_requests'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/map_column'
      - $ref: '#/components/parameters/map_value'
      - $ref: '#/components/parameters/reference'
      - $ref: '#/components/parameters/batch_compression.units'
      - $ref: '#/components/parameters/batch_compression.output_units'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/shear_modulus'
      - $ref: '#/components/parameters/elastic_modulus'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/tensile_strength'
      - $ref: '#/components/parameters/wire_shape'
      - $ref: '#/components/parameters/wire_diameter'
      - $ref: '#/components/parameters/wire_width'
      - $ref: '#/components/parameters/wire_thickness'
      - $ref: '#/components/parameters/wound_on'
      - $ref: '#/components/parameters/mean_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/spring_index'
      - $ref: '#/components/parameters/active_coils'
      - $ref: '#/components/parameters/duty'
      - $ref: '#/components/parameters/cycles'
      - $ref: '#/components/parameters/operating_frequency'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/environment'
      - $ref: '#/components/parameters/shot_peened'
      - $ref: '#/components/parameters/allowable_fraction'
      - $ref: '#/components/parameters/min_safety_factor'
      - $ref: '#/components/parameters/shaft_diameter'
      - $ref: '#/components/parameters/min_shaft_clearance_fraction'
      - $ref: '#/components/parameters/bore_diameter'
      - $ref: '#/components/parameters/max_outer_diameter'
      - $ref: '#/components/parameters/min_inner_diameter'
      - $ref: '#/components/parameters/min_spring_index'
      - $ref: '#/components/parameters/max_spring_index'
      - $ref: '#/components/parameters/wire_tolerance'
      - $ref: '#/components/parameters/outer_diameter_tolerance'
      - $ref: '#/components/parameters/inner_diameter_tolerance'
      - $ref: '#/components/parameters/hand'
      - $ref: '#/components/parameters/revision'
      - $ref: '#/components/parameters/company'
      - $ref: '#/components/parameters/author'
      - $ref: '#/components/parameters/date'
      - $ref: '#/components/parameters/finish'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/notes'
      - $ref: '#/components/parameters/accept'
      - $ref: '#/components/parameters/include'
      - $ref: '#/components/parameters/curve_steps'
      - $ref: '#/components/parameters/shape'
      - $ref: '#/components/parameters/large_mean_diameter'
      - $ref: '#/components/parameters/large_outer_diameter'
      - $ref: '#/components/parameters/large_inner_diameter'
      - $ref: '#/components/parameters/small_mean_diameter'
      - $ref: '#/components/parameters/small_outer_diameter'
      - $ref: '#/components/parameters/small_inner_diameter'
      - $ref: '#/components/parameters/pitch_law'
      - $ref: '#/components/parameters/segments_1_active_coils'
      - $ref: '#/components/parameters/segments_1_pitch'
      - $ref: '#/components/parameters/segments_1_mean_diameter'
      - $ref: '#/components/parameters/segments_1_end_mean_diameter'
      - $ref: '#/components/parameters/segments_1_wire_diameter'
      - $ref: '#/components/parameters/coiling'
      - $ref: '#/components/parameters/impact_mass'
      - $ref: '#/components/parameters/impact_velocity'
      - $ref: '#/components/parameters/impact_drop_height'
      - $ref: '#/components/parameters/impact_preload'
      - $ref: '#/components/parameters/impact_direction'
      - $ref: '#/components/parameters/total_coils'
      - $ref: '#/components/parameters/ends'
      - $ref: '#/components/parameters/free_length'
      - $ref: '#/components/parameters/pitch'
      - $ref: '#/components/parameters/free_length_tolerance'
      - $ref: '#/components/parameters/rate'
      - $ref: '#/components/parameters/rate_tolerance'
      - $ref: '#/components/parameters/force_1'
      - $ref: '#/components/parameters/length_1'
      - $ref: '#/components/parameters/deflection_1'
      - $ref: '#/components/parameters/tolerance_1'
      - $ref: '#/components/parameters/force_2'
      - $ref: '#/components/parameters/length_2'
      - $ref: '#/components/parameters/deflection_2'
      - $ref: '#/components/parameters/tolerance_2'
      - $ref: '#/components/parameters/preset'
      - $ref: '#/components/parameters/end_support'
      - $ref: '#/components/parameters/max_solid_length'
      - $ref: '#/components/parameters/max_free_length'
      - $ref: '#/components/parameters/max_travel_fraction'
      - $ref: '#/components/parameters/min_clash_fraction'
      - $ref: '#/components/parameters/family'
      - $ref: '#/components/parameters/standard'
      - $ref: '#/components/parameters/grade'
      - $ref: '#/components/parameters/quantities'
      - $ref: '#/components/parameters/scrap_fraction'
      - $ref: '#/components/parameters/prices_setup'
      - $ref: '#/components/parameters/prices_per_piece'
      - $ref: '#/components/parameters/prices_currency'
      - $ref: '#/components/parameters/prices_decimals'
      - $ref: '#/components/parameters/prices_wire_per_kg'
      - $ref: '#/components/parameters/prices_wire_per_lb'
      - $ref: '#/components/parameters/prices_margin'
      - $ref: '#/components/parameters/prices_markup'
      - $ref: '#/components/parameters/materials'
      - $ref: '#/components/parameters/wire_diameters'
      - $ref: '#/components/parameters/objective'
      - $ref: '#/components/parameters/coil_step'
      - $ref: '#/components/parameters/max_results'
      - $ref: '#/components/parameters/stroke'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionBatchRequest'
            example:
              defaults:
                material: stainless-302
              items:
              - reference: VS-12
                wire_diameter: 1.6
                outer_diameter: 12
                active_coils: 12
                free_length: 40
                points:
                - force: 20
                - force: 50
              - reference: VS-12
                wire_diameter: 1.6
                outer_diameter: 12
                active_coils: 12
                free_length: 40
                points:
                - force: 20
                - force: 50
                output_units: us
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListUpload'
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
              not:
                $ref: '#/components/schemas/ListUpload'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompressionBatchAnswer'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/compression/match:
    post:
      operationId: match_compression
      tags:
      - compression
      summary: Find the springs in your stock list that meet a need
      description: Send a design request with the list as `items`, or a file as for `batch` with the need among
        the options. Each spring is analysed under the need's loads, limits and conditions, not under its own.
      parameters:
      - $ref: '#/components/parameters/show_requests'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/map_column'
      - $ref: '#/components/parameters/map_value'
      - $ref: '#/components/parameters/reference'
      - $ref: '#/components/parameters/batch_compression.units'
      - $ref: '#/components/parameters/batch_compression.output_units'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/shear_modulus'
      - $ref: '#/components/parameters/elastic_modulus'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/tensile_strength'
      - $ref: '#/components/parameters/wire_shape'
      - $ref: '#/components/parameters/wire_diameter'
      - $ref: '#/components/parameters/wire_width'
      - $ref: '#/components/parameters/wire_thickness'
      - $ref: '#/components/parameters/wound_on'
      - $ref: '#/components/parameters/mean_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/spring_index'
      - $ref: '#/components/parameters/active_coils'
      - $ref: '#/components/parameters/duty'
      - $ref: '#/components/parameters/cycles'
      - $ref: '#/components/parameters/operating_frequency'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/environment'
      - $ref: '#/components/parameters/shot_peened'
      - $ref: '#/components/parameters/allowable_fraction'
      - $ref: '#/components/parameters/min_safety_factor'
      - $ref: '#/components/parameters/shaft_diameter'
      - $ref: '#/components/parameters/min_shaft_clearance_fraction'
      - $ref: '#/components/parameters/bore_diameter'
      - $ref: '#/components/parameters/max_outer_diameter'
      - $ref: '#/components/parameters/min_inner_diameter'
      - $ref: '#/components/parameters/min_spring_index'
      - $ref: '#/components/parameters/max_spring_index'
      - $ref: '#/components/parameters/wire_tolerance'
      - $ref: '#/components/parameters/outer_diameter_tolerance'
      - $ref: '#/components/parameters/inner_diameter_tolerance'
      - $ref: '#/components/parameters/hand'
      - $ref: '#/components/parameters/revision'
      - $ref: '#/components/parameters/company'
      - $ref: '#/components/parameters/author'
      - $ref: '#/components/parameters/date'
      - $ref: '#/components/parameters/finish'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/notes'
      - $ref: '#/components/parameters/accept'
      - $ref: '#/components/parameters/include'
      - $ref: '#/components/parameters/curve_steps'
      - $ref: '#/components/parameters/shape'
      - $ref: '#/components/parameters/large_mean_diameter'
      - $ref: '#/components/parameters/large_outer_diameter'
      - $ref: '#/components/parameters/large_inner_diameter'
      - $ref: '#/components/parameters/small_mean_diameter'
      - $ref: '#/components/parameters/small_outer_diameter'
      - $ref: '#/components/parameters/small_inner_diameter'
      - $ref: '#/components/parameters/pitch_law'
      - $ref: '#/components/parameters/segments_1_active_coils'
      - $ref: '#/components/parameters/segments_1_pitch'
      - $ref: '#/components/parameters/segments_1_mean_diameter'
      - $ref: '#/components/parameters/segments_1_end_mean_diameter'
      - $ref: '#/components/parameters/segments_1_wire_diameter'
      - $ref: '#/components/parameters/coiling'
      - $ref: '#/components/parameters/impact_mass'
      - $ref: '#/components/parameters/impact_velocity'
      - $ref: '#/components/parameters/impact_drop_height'
      - $ref: '#/components/parameters/impact_preload'
      - $ref: '#/components/parameters/impact_direction'
      - $ref: '#/components/parameters/total_coils'
      - $ref: '#/components/parameters/ends'
      - $ref: '#/components/parameters/free_length'
      - $ref: '#/components/parameters/pitch'
      - $ref: '#/components/parameters/free_length_tolerance'
      - $ref: '#/components/parameters/rate'
      - $ref: '#/components/parameters/rate_tolerance'
      - $ref: '#/components/parameters/force_1'
      - $ref: '#/components/parameters/length_1'
      - $ref: '#/components/parameters/deflection_1'
      - $ref: '#/components/parameters/tolerance_1'
      - $ref: '#/components/parameters/force_2'
      - $ref: '#/components/parameters/length_2'
      - $ref: '#/components/parameters/deflection_2'
      - $ref: '#/components/parameters/tolerance_2'
      - $ref: '#/components/parameters/preset'
      - $ref: '#/components/parameters/end_support'
      - $ref: '#/components/parameters/max_solid_length'
      - $ref: '#/components/parameters/max_free_length'
      - $ref: '#/components/parameters/max_travel_fraction'
      - $ref: '#/components/parameters/min_clash_fraction'
      - $ref: '#/components/parameters/materials'
      - $ref: '#/components/parameters/wire_diameters'
      - $ref: '#/components/parameters/objective'
      - $ref: '#/components/parameters/coil_step'
      - $ref: '#/components/parameters/match_compression.max_results'
      - $ref: '#/components/parameters/stroke'
      - $ref: '#/components/parameters/family'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompressionMatchRequest'
            example:
              points:
              - force: 20
              - force: 50
              items:
              - reference: THIN
                material: stainless-302
                wire_diameter: 0.8
                outer_diameter: 12
                active_coils: 12
                free_length: 40
              - reference: VS-12
                material: stainless-302
                wire_diameter: 1.6
                outer_diameter: 12
                active_coils: 12
                free_length: 40
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListUpload'
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
              not:
                $ref: '#/components/schemas/ListUpload'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompressionMatchAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/analyze:
    post:
      operationId: analyze_extension
      tags:
      - extension
      summary: Analyse a spring
      description: What the spring does, and whether it is sound. A bad spring is an answer, with warnings.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionRequest'
            example:
              reference: LATCH-4
              material: music-wire
              wire_diameter: 1.2
              outer_diameter: 10
              body_coils: 18
              initial_tension: 8
              points:
              - force: 20
              - force: 45
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExtensionAnalysis'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/design:
    post:
      operationId: design_extension
      tags:
      - extension
      summary: Design springs from requirements
      description: Send what `analyze` takes, less the sizes to be found; the search keeps any size that you do
        send. Fix the rate by two loads at their positions, a load and its travel from free, two loads and `stroke`,
        or `rate` and a load.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionDesignRequest'
            example:
              units: us
              material: music-wire
              max_outer_diameter: 0.75
              points:
              - force: 16.25
                length: 3.5
              - force: 26.75
                length: 4.25
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExtensionDesignAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/tolerances:
    post:
      operationId: tolerances_extension
      tags:
      - extension
      summary: Find how far a made spring may stray
      description: What a maker will hold, the fit at worst-case size, and the spread of the rate and the loads.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionTolerancesRequest'
            example:
              reference: LATCH-4
              material: music-wire
              wire_diameter: 1.2
              outer_diameter: 10
              body_coils: 18
              initial_tension: 8
              points:
              - force: 20
              - force: 45
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ToleranceStudy'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/quote:
    post:
      operationId: quote_extension
      tags:
      - extension
      summary: Find the wire, operations and cost
      description: 'The service knows no prices: the costs come from yours, in exact decimal arithmetic.'
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionQuoteRequest'
            example:
              reference: LATCH-4
              material: music-wire
              wire_diameter: 1.2
              outer_diameter: 10
              body_coils: 18
              initial_tension: 8
              points:
              - force: 20
              - force: 45
              quantities:
              - 100
              - 5000
              scrap_fraction: 0.04
              prices:
                currency: EUR
                wire_per_kg: 9.5
                setup: 120
                per_piece: 0.06
                margin: 0.25
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/chart:
    post:
      operationId: chart_extension
      tags:
      - extension
      summary: Chart the load or the fatigue
      description: Load against travel over the safe, marginal and overstressed zones, or the fatigue diagram.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/kind'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionRequest'
            example:
              reference: LATCH-4
              material: music-wire
              wire_diameter: 1.2
              outer_diameter: 10
              body_coils: 18
              initial_tension: 8
              points:
              - force: 20
              - force: 45
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/drawing:
    post:
      operationId: drawing_extension
      tags:
      - extension
      summary: Draw a spring
      description: Side and end views to scale, with the ends, the hand and the dimensions.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/format'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionRequest'
            example:
              reference: LATCH-4
              material: music-wire
              wire_diameter: 1.2
              outer_diameter: 10
              body_coils: 18
              initial_tension: 8
              points:
              - force: 20
              - force: 45
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/vnd.dxf:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/datasheet:
    post:
      operationId: datasheet_extension
      tags:
      - extension
      summary: Fill in a data sheet
      description: 'One page: the designer''s record of the calculation, or a specification for the maker.'
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/paper'
      - $ref: '#/components/parameters/audience'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionDatasheetRequest'
            example:
              reference: LATCH-4
              material: music-wire
              wire_diameter: 1.2
              outer_diameter: 10
              body_coils: 18
              initial_tension: 8
              points:
              - force: 20
              - force: 45
      responses:
        '200':
          description: The answer.
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/model:
    post:
      operationId: model_extension
      tags:
      - extension
      summary: Make a solid model
      description: One solid, free or at a working point, that stands on z = 0 with z as its axis. STEP and STL
        are in the answer's unit of length, and GLB in metres. Up to 500 coils, or 60 if shaped.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/model_compression.format'
      - $ref: '#/components/parameters/point'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionRequest'
            example:
              reference: LATCH-4
              material: music-wire
              wire_diameter: 1.2
              outer_diameter: 10
              body_coils: 18
              initial_tension: 8
              points:
              - force: 20
              - force: 45
      responses:
        '200':
          description: The answer.
          content:
            model/step:
              schema:
                type: string
                format: binary
            model/stl:
              schema:
                type: string
                format: binary
            model/gltf-binary:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/batch:
    post:
      operationId: batch_extension
      tags:
      - extension
      summary: Run an operation on many springs
      description: JSON, CSV or a workbook in; JSON, CSV or XLSX out. Order is kept, and a bad spring gets its own
        problem. Name each column, and each default among the options, after a field of the `operation`. A point's
        fields take its number, up to 20, as in `force_1` or `length_2`.
      parameters:
      - $ref: '#/components/parameters/operation'
      - $ref: '#/components/parameters/batch_compression.format'
      - $ref: '#/components/parameters/show_requests'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/map_column'
      - $ref: '#/components/parameters/map_value'
      - $ref: '#/components/parameters/reference'
      - $ref: '#/components/parameters/batch_compression.units'
      - $ref: '#/components/parameters/batch_compression.output_units'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/shear_modulus'
      - $ref: '#/components/parameters/elastic_modulus'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/tensile_strength'
      - $ref: '#/components/parameters/wire_shape'
      - $ref: '#/components/parameters/wire_diameter'
      - $ref: '#/components/parameters/wire_width'
      - $ref: '#/components/parameters/wire_thickness'
      - $ref: '#/components/parameters/wound_on'
      - $ref: '#/components/parameters/mean_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/spring_index'
      - $ref: '#/components/parameters/active_coils'
      - $ref: '#/components/parameters/duty'
      - $ref: '#/components/parameters/cycles'
      - $ref: '#/components/parameters/operating_frequency'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/environment'
      - $ref: '#/components/parameters/shot_peened'
      - $ref: '#/components/parameters/allowable_fraction'
      - $ref: '#/components/parameters/min_safety_factor'
      - $ref: '#/components/parameters/shaft_diameter'
      - $ref: '#/components/parameters/min_shaft_clearance_fraction'
      - $ref: '#/components/parameters/bore_diameter'
      - $ref: '#/components/parameters/max_outer_diameter'
      - $ref: '#/components/parameters/min_inner_diameter'
      - $ref: '#/components/parameters/min_spring_index'
      - $ref: '#/components/parameters/max_spring_index'
      - $ref: '#/components/parameters/wire_tolerance'
      - $ref: '#/components/parameters/outer_diameter_tolerance'
      - $ref: '#/components/parameters/inner_diameter_tolerance'
      - $ref: '#/components/parameters/hand'
      - $ref: '#/components/parameters/revision'
      - $ref: '#/components/parameters/company'
      - $ref: '#/components/parameters/author'
      - $ref: '#/components/parameters/date'
      - $ref: '#/components/parameters/finish'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/notes'
      - $ref: '#/components/parameters/accept'
      - $ref: '#/components/parameters/include'
      - $ref: '#/components/parameters/curve_steps'
      - $ref: '#/components/parameters/body_coils'
      - $ref: '#/components/parameters/body_length'
      - $ref: '#/components/parameters/batch_extension.ends'
      - $ref: '#/components/parameters/initial_tension'
      - $ref: '#/components/parameters/batch_extension.coiling'
      - $ref: '#/components/parameters/batch_extension.free_length'
      - $ref: '#/components/parameters/free_length_tolerance'
      - $ref: '#/components/parameters/max_free_length'
      - $ref: '#/components/parameters/hook_radius'
      - $ref: '#/components/parameters/bend_radius'
      - $ref: '#/components/parameters/rate'
      - $ref: '#/components/parameters/rate_tolerance'
      - $ref: '#/components/parameters/force_1'
      - $ref: '#/components/parameters/length_1'
      - $ref: '#/components/parameters/deflection_1'
      - $ref: '#/components/parameters/tolerance_1'
      - $ref: '#/components/parameters/force_2'
      - $ref: '#/components/parameters/length_2'
      - $ref: '#/components/parameters/deflection_2'
      - $ref: '#/components/parameters/tolerance_2'
      - $ref: '#/components/parameters/family'
      - $ref: '#/components/parameters/standard'
      - $ref: '#/components/parameters/grade'
      - $ref: '#/components/parameters/quantities'
      - $ref: '#/components/parameters/scrap_fraction'
      - $ref: '#/components/parameters/prices_setup'
      - $ref: '#/components/parameters/prices_per_piece'
      - $ref: '#/components/parameters/prices_currency'
      - $ref: '#/components/parameters/prices_decimals'
      - $ref: '#/components/parameters/prices_wire_per_kg'
      - $ref: '#/components/parameters/prices_wire_per_lb'
      - $ref: '#/components/parameters/prices_margin'
      - $ref: '#/components/parameters/prices_markup'
      - $ref: '#/components/parameters/materials'
      - $ref: '#/components/parameters/wire_diameters'
      - $ref: '#/components/parameters/objective'
      - $ref: '#/components/parameters/coil_step'
      - $ref: '#/components/parameters/max_results'
      - $ref: '#/components/parameters/stroke'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionBatchRequest'
            example:
              defaults:
                material: music-wire
              items:
              - reference: LATCH-4
                wire_diameter: 1.2
                outer_diameter: 10
                body_coils: 18
                initial_tension: 8
                points:
                - force: 20
                - force: 45
              - reference: LATCH-4
                wire_diameter: 1.2
                outer_diameter: 10
                body_coils: 18
                initial_tension: 8
                points:
                - force: 20
                - force: 45
                output_units: us
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListUpload'
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
              not:
                $ref: '#/components/schemas/ListUpload'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExtensionBatchAnswer'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/extension/match:
    post:
      operationId: match_extension
      tags:
      - extension
      summary: Find the springs in your stock list that meet a need
      description: Send a design request with the list as `items`, or a file as for `batch` with the need among
        the options. Each spring is analysed under the need's loads, limits and conditions, not under its own.
      parameters:
      - $ref: '#/components/parameters/show_requests'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/map_column'
      - $ref: '#/components/parameters/map_value'
      - $ref: '#/components/parameters/reference'
      - $ref: '#/components/parameters/batch_compression.units'
      - $ref: '#/components/parameters/batch_compression.output_units'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/shear_modulus'
      - $ref: '#/components/parameters/elastic_modulus'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/tensile_strength'
      - $ref: '#/components/parameters/wire_shape'
      - $ref: '#/components/parameters/wire_diameter'
      - $ref: '#/components/parameters/wire_width'
      - $ref: '#/components/parameters/wire_thickness'
      - $ref: '#/components/parameters/wound_on'
      - $ref: '#/components/parameters/mean_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/spring_index'
      - $ref: '#/components/parameters/active_coils'
      - $ref: '#/components/parameters/duty'
      - $ref: '#/components/parameters/cycles'
      - $ref: '#/components/parameters/operating_frequency'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/environment'
      - $ref: '#/components/parameters/shot_peened'
      - $ref: '#/components/parameters/allowable_fraction'
      - $ref: '#/components/parameters/min_safety_factor'
      - $ref: '#/components/parameters/shaft_diameter'
      - $ref: '#/components/parameters/min_shaft_clearance_fraction'
      - $ref: '#/components/parameters/bore_diameter'
      - $ref: '#/components/parameters/max_outer_diameter'
      - $ref: '#/components/parameters/min_inner_diameter'
      - $ref: '#/components/parameters/min_spring_index'
      - $ref: '#/components/parameters/max_spring_index'
      - $ref: '#/components/parameters/wire_tolerance'
      - $ref: '#/components/parameters/outer_diameter_tolerance'
      - $ref: '#/components/parameters/inner_diameter_tolerance'
      - $ref: '#/components/parameters/hand'
      - $ref: '#/components/parameters/revision'
      - $ref: '#/components/parameters/company'
      - $ref: '#/components/parameters/author'
      - $ref: '#/components/parameters/date'
      - $ref: '#/components/parameters/finish'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/notes'
      - $ref: '#/components/parameters/accept'
      - $ref: '#/components/parameters/include'
      - $ref: '#/components/parameters/curve_steps'
      - $ref: '#/components/parameters/body_coils'
      - $ref: '#/components/parameters/body_length'
      - $ref: '#/components/parameters/batch_extension.ends'
      - $ref: '#/components/parameters/initial_tension'
      - $ref: '#/components/parameters/batch_extension.coiling'
      - $ref: '#/components/parameters/batch_extension.free_length'
      - $ref: '#/components/parameters/free_length_tolerance'
      - $ref: '#/components/parameters/max_free_length'
      - $ref: '#/components/parameters/hook_radius'
      - $ref: '#/components/parameters/bend_radius'
      - $ref: '#/components/parameters/rate'
      - $ref: '#/components/parameters/rate_tolerance'
      - $ref: '#/components/parameters/force_1'
      - $ref: '#/components/parameters/length_1'
      - $ref: '#/components/parameters/deflection_1'
      - $ref: '#/components/parameters/tolerance_1'
      - $ref: '#/components/parameters/force_2'
      - $ref: '#/components/parameters/length_2'
      - $ref: '#/components/parameters/deflection_2'
      - $ref: '#/components/parameters/tolerance_2'
      - $ref: '#/components/parameters/materials'
      - $ref: '#/components/parameters/wire_diameters'
      - $ref: '#/components/parameters/objective'
      - $ref: '#/components/parameters/coil_step'
      - $ref: '#/components/parameters/match_compression.max_results'
      - $ref: '#/components/parameters/stroke'
      - $ref: '#/components/parameters/family'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtensionMatchRequest'
            example:
              points:
              - force: 20
              - force: 45
              items:
              - reference: THIN
                material: music-wire
                wire_diameter: 0.6
                outer_diameter: 10
                body_coils: 18
                initial_tension: 8
              - reference: LATCH-4
                material: music-wire
                wire_diameter: 1.2
                outer_diameter: 10
                body_coils: 18
                initial_tension: 8
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListUpload'
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
              not:
                $ref: '#/components/schemas/ListUpload'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExtensionMatchAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/analyze:
    post:
      operationId: analyze_torsion
      tags:
      - torsion
      summary: Analyse a spring
      description: What the spring does, and whether it is sound. A bad spring is an answer, with warnings.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionRequest'
            example:
              reference: HINGE-2
              material: music-wire
              wire_diameter: 2
              mean_diameter: 15
              body_coils: 6.25
              leg_length_1: 30
              leg_length_2: 30
              shaft_diameter: 10
              points:
              - torque: 250
              - torque: 0.8 N*m
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TorsionAnalysis'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/design:
    post:
      operationId: design_torsion
      tags:
      - torsion
      summary: Design springs from requirements
      description: Send what `analyze` takes, less the sizes to be found; the search keeps any size that you do
        send. Fix the rate by two loads at their positions, a load and its travel from free, two loads and `stroke`,
        or `rate` and a load.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionDesignRequest'
            example:
              units: us
              method: handbook
              material: oil-tempered
              shaft_diameter: 1.1
              points:
              - torque: 10
              - torque: 162
              stroke: 110
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TorsionDesignAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/size:
    post:
      operationId: size_torsion
      tags:
      - torsion
      summary: Size a spring by the hand procedure
      description: Takes a design request and returns each step with its numbers. It uses the first material.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionSizeRequest'
            example:
              units: us
              method: handbook
              material: oil-tempered
              shaft_diameter: 1.1
              points:
              - torque: 10
              - torque: 162
              stroke: 110
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TorsionSizeAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/tolerances:
    post:
      operationId: tolerances_torsion
      tags:
      - torsion
      summary: Find how far a made spring may stray
      description: What a maker will hold, the fit at worst-case size, and the spread of the rate and the loads.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionTolerancesRequest'
            example:
              reference: HINGE-2
              material: music-wire
              wire_diameter: 2
              mean_diameter: 15
              body_coils: 6.25
              leg_length_1: 30
              leg_length_2: 30
              shaft_diameter: 10
              points:
              - torque: 250
              - torque: 0.8 N*m
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ToleranceStudy'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/quote:
    post:
      operationId: quote_torsion
      tags:
      - torsion
      summary: Find the wire, operations and cost
      description: 'The service knows no prices: the costs come from yours, in exact decimal arithmetic.'
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionQuoteRequest'
            example:
              reference: HINGE-2
              material: music-wire
              wire_diameter: 2
              mean_diameter: 15
              body_coils: 6.25
              leg_length_1: 30
              leg_length_2: 30
              shaft_diameter: 10
              points:
              - torque: 250
              - torque: 0.8 N*m
              quantities:
              - 100
              - 5000
              scrap_fraction: 0.04
              prices:
                currency: EUR
                wire_per_kg: 9.5
                setup: 120
                per_piece: 0.06
                margin: 0.25
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/chart:
    post:
      operationId: chart_torsion
      tags:
      - torsion
      summary: Chart the load or the fatigue
      description: Load against travel over the safe, marginal and overstressed zones, or the fatigue diagram.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/kind'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionRequest'
            example:
              reference: HINGE-2
              material: music-wire
              wire_diameter: 2
              mean_diameter: 15
              body_coils: 6.25
              leg_length_1: 30
              leg_length_2: 30
              shaft_diameter: 10
              points:
              - torque: 250
              - torque: 0.8 N*m
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/drawing:
    post:
      operationId: drawing_torsion
      tags:
      - torsion
      summary: Draw a spring
      description: Side and end views to scale, with the ends, the hand and the dimensions.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/format'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionRequest'
            example:
              reference: HINGE-2
              material: music-wire
              wire_diameter: 2
              mean_diameter: 15
              body_coils: 6.25
              leg_length_1: 30
              leg_length_2: 30
              shaft_diameter: 10
              points:
              - torque: 250
              - torque: 0.8 N*m
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/vnd.dxf:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/datasheet:
    post:
      operationId: datasheet_torsion
      tags:
      - torsion
      summary: Fill in a data sheet
      description: 'One page: the designer''s record of the calculation, or a specification for the maker.'
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/paper'
      - $ref: '#/components/parameters/audience'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionDatasheetRequest'
            example:
              reference: HINGE-2
              material: music-wire
              wire_diameter: 2
              mean_diameter: 15
              body_coils: 6.25
              leg_length_1: 30
              leg_length_2: 30
              shaft_diameter: 10
              points:
              - torque: 250
              - torque: 0.8 N*m
      responses:
        '200':
          description: The answer.
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/model:
    post:
      operationId: model_torsion
      tags:
      - torsion
      summary: Make a solid model
      description: One solid, free or at a working point, that stands on z = 0 with z as its axis. STEP and STL
        are in the answer's unit of length, and GLB in metres. Up to 500 coils, or 60 if shaped.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      - $ref: '#/components/parameters/model_compression.format'
      - $ref: '#/components/parameters/point'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionRequest'
            example:
              reference: HINGE-2
              material: music-wire
              wire_diameter: 2
              mean_diameter: 15
              body_coils: 6.25
              leg_length_1: 30
              leg_length_2: 30
              shaft_diameter: 10
              points:
              - torque: 250
              - torque: 0.8 N*m
      responses:
        '200':
          description: The answer.
          content:
            model/step:
              schema:
                type: string
                format: binary
            model/stl:
              schema:
                type: string
                format: binary
            model/gltf-binary:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/batch:
    post:
      operationId: batch_torsion
      tags:
      - torsion
      summary: Run an operation on many springs
      description: JSON, CSV or a workbook in; JSON, CSV or XLSX out. Order is kept, and a bad spring gets its own
        problem. Name each column, and each default among the options, after a field of the `operation`. A point's
        fields take its number, up to 20, as in `force_1` or `length_2`.
      parameters:
      - $ref: '#/components/parameters/operation'
      - $ref: '#/components/parameters/batch_compression.format'
      - $ref: '#/components/parameters/show_requests'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/map_column'
      - $ref: '#/components/parameters/map_value'
      - $ref: '#/components/parameters/reference'
      - $ref: '#/components/parameters/batch_compression.units'
      - $ref: '#/components/parameters/batch_compression.output_units'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/shear_modulus'
      - $ref: '#/components/parameters/elastic_modulus'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/tensile_strength'
      - $ref: '#/components/parameters/wire_shape'
      - $ref: '#/components/parameters/wire_diameter'
      - $ref: '#/components/parameters/wire_width'
      - $ref: '#/components/parameters/wire_thickness'
      - $ref: '#/components/parameters/wound_on'
      - $ref: '#/components/parameters/mean_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/spring_index'
      - $ref: '#/components/parameters/active_coils'
      - $ref: '#/components/parameters/duty'
      - $ref: '#/components/parameters/cycles'
      - $ref: '#/components/parameters/operating_frequency'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/environment'
      - $ref: '#/components/parameters/shot_peened'
      - $ref: '#/components/parameters/allowable_fraction'
      - $ref: '#/components/parameters/min_safety_factor'
      - $ref: '#/components/parameters/shaft_diameter'
      - $ref: '#/components/parameters/min_shaft_clearance_fraction'
      - $ref: '#/components/parameters/bore_diameter'
      - $ref: '#/components/parameters/max_outer_diameter'
      - $ref: '#/components/parameters/min_inner_diameter'
      - $ref: '#/components/parameters/min_spring_index'
      - $ref: '#/components/parameters/max_spring_index'
      - $ref: '#/components/parameters/wire_tolerance'
      - $ref: '#/components/parameters/outer_diameter_tolerance'
      - $ref: '#/components/parameters/inner_diameter_tolerance'
      - $ref: '#/components/parameters/hand'
      - $ref: '#/components/parameters/revision'
      - $ref: '#/components/parameters/company'
      - $ref: '#/components/parameters/author'
      - $ref: '#/components/parameters/date'
      - $ref: '#/components/parameters/finish'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/notes'
      - $ref: '#/components/parameters/accept'
      - $ref: '#/components/parameters/include'
      - $ref: '#/components/parameters/curve_steps'
      - $ref: '#/components/parameters/batch_torsion.body_coils'
      - $ref: '#/components/parameters/body_length'
      - $ref: '#/components/parameters/batch_torsion.ends'
      - $ref: '#/components/parameters/leg_length_1'
      - $ref: '#/components/parameters/leg_length_2'
      - $ref: '#/components/parameters/leg_contact_1'
      - $ref: '#/components/parameters/leg_contact_2'
      - $ref: '#/components/parameters/shaft_contact_angle'
      - $ref: '#/components/parameters/leg_bend_radius'
      - $ref: '#/components/parameters/moment_arm'
      - $ref: '#/components/parameters/coil_gap'
      - $ref: '#/components/parameters/free_angle'
      - $ref: '#/components/parameters/free_angle_tolerance'
      - $ref: '#/components/parameters/load_direction'
      - $ref: '#/components/parameters/rate_model'
      - $ref: '#/components/parameters/sections'
      - $ref: '#/components/parameters/second_section_wire_diameter'
      - $ref: '#/components/parameters/second_section_wire_width'
      - $ref: '#/components/parameters/second_section_wire_thickness'
      - $ref: '#/components/parameters/second_section_mean_diameter'
      - $ref: '#/components/parameters/second_section_outer_diameter'
      - $ref: '#/components/parameters/second_section_inner_diameter'
      - $ref: '#/components/parameters/second_section_spring_index'
      - $ref: '#/components/parameters/second_section_body_coils'
      - $ref: '#/components/parameters/second_section_active_coils'
      - $ref: '#/components/parameters/second_section_leg_length_1'
      - $ref: '#/components/parameters/second_section_leg_length_2'
      - $ref: '#/components/parameters/second_section_coil_gap'
      - $ref: '#/components/parameters/max_body_length'
      - $ref: '#/components/parameters/max_angle'
      - $ref: '#/components/parameters/batch_torsion.rate'
      - $ref: '#/components/parameters/batch_torsion.rate_tolerance'
      - $ref: '#/components/parameters/torque_1'
      - $ref: '#/components/parameters/angle_1'
      - $ref: '#/components/parameters/batch_torsion.force_1'
      - $ref: '#/components/parameters/moment_arm_1'
      - $ref: '#/components/parameters/batch_torsion.tolerance_1'
      - $ref: '#/components/parameters/torque_2'
      - $ref: '#/components/parameters/angle_2'
      - $ref: '#/components/parameters/batch_torsion.force_2'
      - $ref: '#/components/parameters/moment_arm_2'
      - $ref: '#/components/parameters/batch_torsion.tolerance_2'
      - $ref: '#/components/parameters/family'
      - $ref: '#/components/parameters/standard'
      - $ref: '#/components/parameters/grade'
      - $ref: '#/components/parameters/quantities'
      - $ref: '#/components/parameters/scrap_fraction'
      - $ref: '#/components/parameters/prices_setup'
      - $ref: '#/components/parameters/prices_per_piece'
      - $ref: '#/components/parameters/prices_currency'
      - $ref: '#/components/parameters/prices_decimals'
      - $ref: '#/components/parameters/prices_wire_per_kg'
      - $ref: '#/components/parameters/prices_wire_per_lb'
      - $ref: '#/components/parameters/prices_margin'
      - $ref: '#/components/parameters/prices_markup'
      - $ref: '#/components/parameters/materials'
      - $ref: '#/components/parameters/wire_diameters'
      - $ref: '#/components/parameters/objective'
      - $ref: '#/components/parameters/coil_step'
      - $ref: '#/components/parameters/max_results'
      - $ref: '#/components/parameters/batch_torsion.stroke'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionBatchRequest'
            example:
              defaults:
                material: music-wire
              items:
              - reference: HINGE-2
                wire_diameter: 2
                mean_diameter: 15
                body_coils: 6.25
                leg_length_1: 30
                leg_length_2: 30
                shaft_diameter: 10
                points:
                - torque: 250
                - torque: 0.8 N*m
              - reference: HINGE-2
                wire_diameter: 2
                mean_diameter: 15
                body_coils: 6.25
                leg_length_1: 30
                leg_length_2: 30
                shaft_diameter: 10
                points:
                - torque: 250
                - torque: 0.8 N*m
                output_units: us
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListUpload'
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
              not:
                $ref: '#/components/schemas/ListUpload'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TorsionBatchAnswer'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/torsion/match:
    post:
      operationId: match_torsion
      tags:
      - torsion
      summary: Find the springs in your stock list that meet a need
      description: Send a design request with the list as `items`, or a file as for `batch` with the need among
        the options. Each spring is analysed under the need's loads, limits and conditions, not under its own.
      parameters:
      - $ref: '#/components/parameters/show_requests'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/map_column'
      - $ref: '#/components/parameters/map_value'
      - $ref: '#/components/parameters/reference'
      - $ref: '#/components/parameters/batch_compression.units'
      - $ref: '#/components/parameters/batch_compression.output_units'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/shear_modulus'
      - $ref: '#/components/parameters/elastic_modulus'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/tensile_strength'
      - $ref: '#/components/parameters/wire_shape'
      - $ref: '#/components/parameters/wire_diameter'
      - $ref: '#/components/parameters/wire_width'
      - $ref: '#/components/parameters/wire_thickness'
      - $ref: '#/components/parameters/wound_on'
      - $ref: '#/components/parameters/mean_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/spring_index'
      - $ref: '#/components/parameters/active_coils'
      - $ref: '#/components/parameters/duty'
      - $ref: '#/components/parameters/cycles'
      - $ref: '#/components/parameters/operating_frequency'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/environment'
      - $ref: '#/components/parameters/shot_peened'
      - $ref: '#/components/parameters/allowable_fraction'
      - $ref: '#/components/parameters/min_safety_factor'
      - $ref: '#/components/parameters/shaft_diameter'
      - $ref: '#/components/parameters/min_shaft_clearance_fraction'
      - $ref: '#/components/parameters/bore_diameter'
      - $ref: '#/components/parameters/max_outer_diameter'
      - $ref: '#/components/parameters/min_inner_diameter'
      - $ref: '#/components/parameters/min_spring_index'
      - $ref: '#/components/parameters/max_spring_index'
      - $ref: '#/components/parameters/wire_tolerance'
      - $ref: '#/components/parameters/outer_diameter_tolerance'
      - $ref: '#/components/parameters/inner_diameter_tolerance'
      - $ref: '#/components/parameters/hand'
      - $ref: '#/components/parameters/revision'
      - $ref: '#/components/parameters/company'
      - $ref: '#/components/parameters/author'
      - $ref: '#/components/parameters/date'
      - $ref: '#/components/parameters/finish'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/notes'
      - $ref: '#/components/parameters/accept'
      - $ref: '#/components/parameters/include'
      - $ref: '#/components/parameters/curve_steps'
      - $ref: '#/components/parameters/batch_torsion.body_coils'
      - $ref: '#/components/parameters/body_length'
      - $ref: '#/components/parameters/batch_torsion.ends'
      - $ref: '#/components/parameters/leg_length_1'
      - $ref: '#/components/parameters/leg_length_2'
      - $ref: '#/components/parameters/leg_contact_1'
      - $ref: '#/components/parameters/leg_contact_2'
      - $ref: '#/components/parameters/shaft_contact_angle'
      - $ref: '#/components/parameters/leg_bend_radius'
      - $ref: '#/components/parameters/moment_arm'
      - $ref: '#/components/parameters/coil_gap'
      - $ref: '#/components/parameters/free_angle'
      - $ref: '#/components/parameters/free_angle_tolerance'
      - $ref: '#/components/parameters/load_direction'
      - $ref: '#/components/parameters/rate_model'
      - $ref: '#/components/parameters/sections'
      - $ref: '#/components/parameters/second_section_wire_diameter'
      - $ref: '#/components/parameters/second_section_wire_width'
      - $ref: '#/components/parameters/second_section_wire_thickness'
      - $ref: '#/components/parameters/second_section_mean_diameter'
      - $ref: '#/components/parameters/second_section_outer_diameter'
      - $ref: '#/components/parameters/second_section_inner_diameter'
      - $ref: '#/components/parameters/second_section_spring_index'
      - $ref: '#/components/parameters/second_section_body_coils'
      - $ref: '#/components/parameters/second_section_active_coils'
      - $ref: '#/components/parameters/second_section_leg_length_1'
      - $ref: '#/components/parameters/second_section_leg_length_2'
      - $ref: '#/components/parameters/second_section_coil_gap'
      - $ref: '#/components/parameters/max_body_length'
      - $ref: '#/components/parameters/max_angle'
      - $ref: '#/components/parameters/batch_torsion.rate'
      - $ref: '#/components/parameters/batch_torsion.rate_tolerance'
      - $ref: '#/components/parameters/torque_1'
      - $ref: '#/components/parameters/angle_1'
      - $ref: '#/components/parameters/batch_torsion.force_1'
      - $ref: '#/components/parameters/moment_arm_1'
      - $ref: '#/components/parameters/batch_torsion.tolerance_1'
      - $ref: '#/components/parameters/torque_2'
      - $ref: '#/components/parameters/angle_2'
      - $ref: '#/components/parameters/batch_torsion.force_2'
      - $ref: '#/components/parameters/moment_arm_2'
      - $ref: '#/components/parameters/batch_torsion.tolerance_2'
      - $ref: '#/components/parameters/materials'
      - $ref: '#/components/parameters/wire_diameters'
      - $ref: '#/components/parameters/objective'
      - $ref: '#/components/parameters/coil_step'
      - $ref: '#/components/parameters/match_compression.max_results'
      - $ref: '#/components/parameters/batch_torsion.stroke'
      - $ref: '#/components/parameters/family'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TorsionMatchRequest'
            example:
              points:
              - torque: 250
              - torque: 0.8 N*m
              items:
              - reference: THIN
                material: music-wire
                wire_diameter: 1.0
                mean_diameter: 15
                body_coils: 6.25
                leg_length_1: 30
                leg_length_2: 30
                shaft_diameter: 10
              - reference: HINGE-2
                material: music-wire
                wire_diameter: 2
                mean_diameter: 15
                body_coils: 6.25
                leg_length_1: 30
                leg_length_2: 30
                shaft_diameter: 10
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListUpload'
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
              not:
                $ref: '#/components/schemas/ListUpload'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TorsionMatchAnswer'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/sets/analyze:
    post:
      operationId: analyze_sets
      tags:
      - sets
      summary: Analyse a set of springs
      description: Compression springs side by side, nested or stacked. Each is judged at its own share of the load.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetRequest'
            example:
              reference: VS-12 pair
              arrangement: nested
              members:
              - spring:
                  material: chrome-silicon
                  wire_diameter: 4
                  outer_diameter: 32
                  active_coils: 5
                  free_length: 50
                  hand: right
              - spring:
                  material: chrome-silicon
                  wire_diameter: 2.5
                  outer_diameter: 21
                  active_coils: 7
                  free_length: 44
                  hand: left
              points:
              - length: 42
              - length: 34
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetAnalysis'
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/sets/chart:
    post:
      operationId: chart_sets
      tags:
      - sets
      summary: Chart a set's load
      description: Load against travel for the set, and for one spring of each member.
      parameters:
      - $ref: '#/components/parameters/units'
      - $ref: '#/components/parameters/output_units'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetRequest'
            example:
              reference: VS-12 pair
              arrangement: nested
              members:
              - spring:
                  material: chrome-silicon
                  wire_diameter: 4
                  outer_diameter: 32
                  active_coils: 5
                  free_length: 50
                  hand: right
              - spring:
                  material: chrome-silicon
                  wire_diameter: 2.5
                  outer_diameter: 21
                  active_coils: 7
                  free_length: 44
                  hand: left
              points:
              - length: 42
              - length: 34
      responses:
        '200':
          description: The answer.
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/batch:
    post:
      operationId: batch
      tags:
      - lists
      summary: Take a list of mixed families
      description: Each item gives its `family`, or a column of the table does. JSON, CSV or a workbook in; JSON,
        CSV or XLSX out. Order is kept, and a bad spring gets its own problem. Name each column, and each default
        among the options, after a field of the `operation`. A point's fields take its number, up to 20, as in `force_1`
        or `length_2`.
      parameters:
      - $ref: '#/components/parameters/operation'
      - $ref: '#/components/parameters/batch_compression.format'
      - $ref: '#/components/parameters/show_requests'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/encoding'
      - $ref: '#/components/parameters/delimiter'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/map_column'
      - $ref: '#/components/parameters/map_value'
      - $ref: '#/components/parameters/reference'
      - $ref: '#/components/parameters/batch_compression.units'
      - $ref: '#/components/parameters/batch_compression.output_units'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/shear_modulus'
      - $ref: '#/components/parameters/elastic_modulus'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/tensile_strength'
      - $ref: '#/components/parameters/wire_shape'
      - $ref: '#/components/parameters/wire_diameter'
      - $ref: '#/components/parameters/wire_width'
      - $ref: '#/components/parameters/wire_thickness'
      - $ref: '#/components/parameters/wound_on'
      - $ref: '#/components/parameters/mean_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/spring_index'
      - $ref: '#/components/parameters/active_coils'
      - $ref: '#/components/parameters/duty'
      - $ref: '#/components/parameters/cycles'
      - $ref: '#/components/parameters/operating_frequency'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/environment'
      - $ref: '#/components/parameters/shot_peened'
      - $ref: '#/components/parameters/allowable_fraction'
      - $ref: '#/components/parameters/min_safety_factor'
      - $ref: '#/components/parameters/shaft_diameter'
      - $ref: '#/components/parameters/min_shaft_clearance_fraction'
      - $ref: '#/components/parameters/bore_diameter'
      - $ref: '#/components/parameters/max_outer_diameter'
      - $ref: '#/components/parameters/min_inner_diameter'
      - $ref: '#/components/parameters/min_spring_index'
      - $ref: '#/components/parameters/max_spring_index'
      - $ref: '#/components/parameters/wire_tolerance'
      - $ref: '#/components/parameters/outer_diameter_tolerance'
      - $ref: '#/components/parameters/inner_diameter_tolerance'
      - $ref: '#/components/parameters/hand'
      - $ref: '#/components/parameters/revision'
      - $ref: '#/components/parameters/company'
      - $ref: '#/components/parameters/author'
      - $ref: '#/components/parameters/date'
      - $ref: '#/components/parameters/finish'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/notes'
      - $ref: '#/components/parameters/accept'
      - $ref: '#/components/parameters/include'
      - $ref: '#/components/parameters/curve_steps'
      - $ref: '#/components/parameters/shape'
      - $ref: '#/components/parameters/large_mean_diameter'
      - $ref: '#/components/parameters/large_outer_diameter'
      - $ref: '#/components/parameters/large_inner_diameter'
      - $ref: '#/components/parameters/small_mean_diameter'
      - $ref: '#/components/parameters/small_outer_diameter'
      - $ref: '#/components/parameters/small_inner_diameter'
      - $ref: '#/components/parameters/pitch_law'
      - $ref: '#/components/parameters/segments_1_active_coils'
      - $ref: '#/components/parameters/segments_1_pitch'
      - $ref: '#/components/parameters/segments_1_mean_diameter'
      - $ref: '#/components/parameters/segments_1_end_mean_diameter'
      - $ref: '#/components/parameters/segments_1_wire_diameter'
      - in: query
        name: coiling
        description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and makes
          a design search them.'
        schema:
          type: string
          enum:
          - cold
          - hot
          - bench
          - automatic
        required: false
      - $ref: '#/components/parameters/impact_mass'
      - $ref: '#/components/parameters/impact_velocity'
      - $ref: '#/components/parameters/impact_drop_height'
      - $ref: '#/components/parameters/impact_preload'
      - $ref: '#/components/parameters/impact_direction'
      - $ref: '#/components/parameters/total_coils'
      - in: query
        name: ends
        description: How the ends are formed.
        schema:
          type: string
          enum:
          - open
          - open_ground
          - closed
          - closed_ground
          - closed_ground_squared
          - full_loop
          - half_loop
          - machine_hook
          - crossover_loop
          - extended_hook
          - threaded_insert
          - none
          - straight
          - straight_offset
          - short_hook
          - hinge
          - special
        required: false
      - $ref: '#/components/parameters/free_length'
      - $ref: '#/components/parameters/pitch'
      - $ref: '#/components/parameters/free_length_tolerance'
      - $ref: '#/components/parameters/rate'
      - $ref: '#/components/parameters/rate_tolerance'
      - $ref: '#/components/parameters/force_1'
      - $ref: '#/components/parameters/length_1'
      - $ref: '#/components/parameters/deflection_1'
      - $ref: '#/components/parameters/tolerance_1'
      - $ref: '#/components/parameters/force_2'
      - $ref: '#/components/parameters/length_2'
      - $ref: '#/components/parameters/deflection_2'
      - $ref: '#/components/parameters/tolerance_2'
      - $ref: '#/components/parameters/preset'
      - $ref: '#/components/parameters/end_support'
      - $ref: '#/components/parameters/max_solid_length'
      - $ref: '#/components/parameters/max_free_length'
      - $ref: '#/components/parameters/max_travel_fraction'
      - $ref: '#/components/parameters/min_clash_fraction'
      - $ref: '#/components/parameters/family'
      - $ref: '#/components/parameters/standard'
      - $ref: '#/components/parameters/grade'
      - $ref: '#/components/parameters/quantities'
      - $ref: '#/components/parameters/scrap_fraction'
      - $ref: '#/components/parameters/prices_setup'
      - $ref: '#/components/parameters/prices_per_piece'
      - $ref: '#/components/parameters/prices_currency'
      - $ref: '#/components/parameters/prices_decimals'
      - $ref: '#/components/parameters/prices_wire_per_kg'
      - $ref: '#/components/parameters/prices_wire_per_lb'
      - $ref: '#/components/parameters/prices_margin'
      - $ref: '#/components/parameters/prices_markup'
      - $ref: '#/components/parameters/materials'
      - $ref: '#/components/parameters/wire_diameters'
      - $ref: '#/components/parameters/objective'
      - $ref: '#/components/parameters/coil_step'
      - $ref: '#/components/parameters/max_results'
      - $ref: '#/components/parameters/stroke'
      - $ref: '#/components/parameters/body_coils'
      - $ref: '#/components/parameters/body_length'
      - $ref: '#/components/parameters/initial_tension'
      - $ref: '#/components/parameters/hook_radius'
      - $ref: '#/components/parameters/bend_radius'
      - $ref: '#/components/parameters/leg_length_1'
      - $ref: '#/components/parameters/leg_length_2'
      - $ref: '#/components/parameters/leg_contact_1'
      - $ref: '#/components/parameters/leg_contact_2'
      - $ref: '#/components/parameters/shaft_contact_angle'
      - $ref: '#/components/parameters/leg_bend_radius'
      - $ref: '#/components/parameters/moment_arm'
      - $ref: '#/components/parameters/coil_gap'
      - $ref: '#/components/parameters/free_angle'
      - $ref: '#/components/parameters/free_angle_tolerance'
      - $ref: '#/components/parameters/load_direction'
      - $ref: '#/components/parameters/rate_model'
      - $ref: '#/components/parameters/sections'
      - $ref: '#/components/parameters/second_section_wire_diameter'
      - $ref: '#/components/parameters/second_section_wire_width'
      - $ref: '#/components/parameters/second_section_wire_thickness'
      - $ref: '#/components/parameters/second_section_mean_diameter'
      - $ref: '#/components/parameters/second_section_outer_diameter'
      - $ref: '#/components/parameters/second_section_inner_diameter'
      - $ref: '#/components/parameters/second_section_spring_index'
      - $ref: '#/components/parameters/second_section_body_coils'
      - $ref: '#/components/parameters/second_section_active_coils'
      - $ref: '#/components/parameters/second_section_leg_length_1'
      - $ref: '#/components/parameters/second_section_leg_length_2'
      - $ref: '#/components/parameters/second_section_coil_gap'
      - $ref: '#/components/parameters/max_body_length'
      - $ref: '#/components/parameters/max_angle'
      - $ref: '#/components/parameters/torque_1'
      - $ref: '#/components/parameters/angle_1'
      - $ref: '#/components/parameters/moment_arm_1'
      - $ref: '#/components/parameters/torque_2'
      - $ref: '#/components/parameters/angle_2'
      - $ref: '#/components/parameters/moment_arm_2'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MixedBatchRequest'
            example:
              items:
              - family: compression
                reference: VS-12
                material: stainless-302
                wire_diameter: 1.6
                outer_diameter: 12
                active_coils: 12
                free_length: 40
                points:
                - force: 20
                - force: 50
              - family: extension
                reference: LATCH-4
                material: music-wire
                wire_diameter: 1.2
                outer_diameter: 10
                body_coils: 18
                initial_tension: 8
                points:
                - force: 20
                - force: 45
              - family: torsion
                reference: HINGE-2
                material: music-wire
                wire_diameter: 2
                mean_diameter: 15
                body_coils: 6.25
                leg_length_1: 30
                leg_length_2: 30
                shaft_diameter: 10
                points:
                - torque: 250
                - torque: 0.8 N*m
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListUpload'
          text/csv:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
              not:
                $ref: '#/components/schemas/ListUpload'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MixedBatchAnswer'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          description: The body is not JSON, or cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '414':
          description: The query string is over the size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The Content-Type is not one that this route takes.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Too much heavy work is waiting. See Retry-After.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/materials:
    get:
      operationId: list_materials
      tags:
      - reference
      summary: List or choose materials
      description: 'With `environment` or `temperature`, only the suitable materials: best first, with reasons.'
      parameters:
      - $ref: '#/components/parameters/list_materials.units'
      - $ref: '#/components/parameters/list_materials.output_units'
      - $ref: '#/components/parameters/list_materials.wire_diameter'
      - in: query
        name: environment
        description: Ranks the materials that suit it.
        schema:
          type: string
          enum:
          - indoor
          - moisture
          - marine
          - chemical
          - high_temperature
          - sour_gas
          - medical
          - conductive
          - non_magnetic
          example: marine
        required: false
      - in: query
        name: temperature
        description: Leaves out the materials that cannot stand it. In °C or °F.
        schema:
          x-unit:
            metric: °C
            us: °F
          example: 150
          oneOf:
          - type: number
          - type: string
            maxLength: 64
        required: false
      - $ref: '#/components/parameters/If-None-Match'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialList'
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '304':
          description: The copy that you hold is current.
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/materials/{id}:
    get:
      operationId: get_material
      tags:
      - reference
      summary: Get one material
      description: Its properties and sources, and its strength at a size.
      parameters:
      - in: path
        name: id
        description: An id or alias, in any case.
        example: music-wire
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/list_materials.units'
      - $ref: '#/components/parameters/list_materials.output_units'
      - $ref: '#/components/parameters/list_materials.wire_diameter'
      - $ref: '#/components/parameters/If-None-Match'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialDetail'
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '304':
          description: The copy that you hold is current.
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such item.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/wire-sizes:
    get:
      operationId: list_wire_sizes
      tags:
      - reference
      summary: List stock wire sizes
      description: The diameters in which wire is stocked, in metric and in US lists.
      parameters:
      - in: query
        name: units
        description: Only the lists sold in this system.
        schema:
          type: string
          enum:
          - metric
          - us
          example: us
        required: false
      - in: query
        name: material
        description: Only the lists that a design in this material searches.
        schema:
          type: string
          maxLength: 100
        required: false
      - $ref: '#/components/parameters/If-None-Match'
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WireSizes'
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '304':
          description: The copy that you hold is current.
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The input is invalid, or describes no spring.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/warnings:
    get:
      operationId: list_warnings
      tags:
      - reference
      summary: List warning codes
      description: Every code that an answer's `warnings` can hold.
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WarningCodes'
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '304':
          description: The copy that you hold is current.
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /healthz:
    get:
      operationId: health
      tags:
      - service
      summary: Check that the service is up
      description: For load balancers and container probes.
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
      security: []
  /metrics:
    get:
      operationId: metrics
      tags:
      - service
      summary: Get Prometheus metrics
      description: Counts and durations of requests, over all workers of this replica.
      responses:
        '200':
          description: The answer.
          content:
            text/plain:
              schema:
                type: string
        '401':
          description: The API key is missing or wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /openapi.json:
    get:
      operationId: openapi
      tags:
      - service
      summary: Get this document
      description: The same document as `openapi.yaml` in the repository.
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                type: object
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
        '304':
          description: The copy that you hold is current.
          headers:
            ETag:
              description: Changes when the answer does.
              schema:
                type: string
      security: []
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
openapi: 3.1.0
components:
  schemas:
    PowerLaw:
      type: object
      properties:
        coefficient:
          description: 'A: the strength of 1 mm wire, or of 1 in wire if `units` is `us`. In MPa or psi.'
          x-unit:
            metric: MPa
            us: psi
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
        exponent:
          description: m.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
      required:
      - coefficient
      - exponent
      additionalProperties: false
    CustomMaterial:
      type: object
      properties:
        base:
          description: A built-in material that supplies whatever is left out.
          anyOf:
          - type: string
            maxLength: 100
          - type: 'null'
        name:
          description: A name for the answer and the data sheet.
          anyOf:
          - type: string
            maxLength: 100
          - type: 'null'
        group:
          description: Sets the allowable stresses.
          anyOf:
          - type: string
            enum:
            - cold_drawn_carbon
            - tempered_steel
            - hardened_stainless
            - austenitic_stainless
            - nonferrous
          - type: 'null'
        shear_modulus:
          description: G at room temperature. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        elastic_modulus:
          description: E at room temperature. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        density:
          description: Density. In kg/m³ or lb/in³.
          x-unit:
            metric: kg/m³
            us: lb/in³
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_temperature:
          description: Highest service temperature. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        min_temperature:
          description: Lowest service temperature. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        relative_cost:
          description: Cost by mass, where hard-drawn wire is 1, for designs by cost.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 10000
          - type: string
            maxLength: 64
          - type: 'null'
        tensile_strength:
          description: 'Minimum tensile strength in MPa or psi: one value, a power law, or rows of [diameter, strength],
            which are read linearly in log d.'
          x-unit:
            metric: MPa
            us: psi
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - $ref: '#/components/schemas/PowerLaw'
          - type: array
            description: Rows of diameter and strength.
            minItems: 1
            maxItems: 200
            items:
              type: array
              items:
                description: A number, or text with its unit.
              minItems: 2
              maxItems: 2
          - type: 'null'
      additionalProperties: false
    SegmentSpec:
      type: object
      properties:
        active_coils:
          description: Turns in this segment.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
        pitch:
          description: Distance from one turn to the next, with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
        mean_diameter:
          description: Mean diameter at its start. The spring's own by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        end_mean_diameter:
          description: Mean diameter at its end, if it tapers. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_diameter:
          description: Diameter of its wire. The spring's own by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      required:
      - active_coils
      - pitch
      additionalProperties: false
    ImpactSpec:
      type: object
      properties:
        mass:
          description: 'The mass that strikes. A bare number is small: write "2 kg" for kilograms. In g or lb.'
          x-unit:
            metric: g
            us: lb
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
        velocity:
          description: The speed of the mass at first contact. In m/s or ft/s.
          x-unit:
            metric: m/s
            us: ft/s
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        drop_height:
          description: How far the mass falls before first contact, in place of `velocity`. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        preload:
          description: The force at which a stop holds the spring before the impact. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        direction:
          description: If `vertical`, the weight of the mass also loads the spring. That is the default with `drop_height`.
          anyOf:
          - type: string
            enum:
            - horizontal
            - vertical
          - type: 'null'
      required:
      - mass
      additionalProperties: false
    AxialPointSpec:
      type: object
      properties:
        force:
          description: Axial force. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        length:
          description: Length of the spring. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        deflection:
          description: Movement from the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        tolerance:
          description: 'The ± tolerance on the load of a point that also has a position: in N or lbf, or text such
            as "5 %". 10 % by default.'
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    CompressionRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter. `cylindrical`
            by default.
          x-default: cylindrical
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed. `closed_ground` by default.
          x-default: closed_ground
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
      required:
      - material
      additionalProperties: false
    CompressionDesignRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to search. Without this or `materials`, every suitable material is searched.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter. `cylindrical`
            by default.
          x-default: cylindrical
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed. `closed_ground` by default, unless a design needs others.
          x-default: closed_ground
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    CompressionSizeRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to search. Without this or `materials`, every suitable material is searched.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: The index to start from, 6 by default. The procedure may end at another.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter. `cylindrical`
            by default.
          x-default: cylindrical
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed. `closed_ground` by default, unless a design needs others.
          x-default: closed_ground
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        trial_stress:
          description: The stress from which the procedure calculates its first wire size. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    CompressionTolerancesRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter. `cylindrical`
            by default.
          x-default: cylindrical
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed. `closed_ground` by default.
          x-default: closed_ground
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
      required:
      - material
      additionalProperties: false
    Rates:
      type: object
      properties:
        setup:
          description: Charged once for each quantity.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: string
            maxLength: 44
          - type: 'null'
        per_piece:
          description: Charged for each spring.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: string
            maxLength: 44
          - type: 'null'
      additionalProperties: false
    OperationRates:
      type: object
      properties:
        coiling:
          description: Rates for coiling.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        stress_relief:
          description: Rates for stress relief.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        grinding:
          description: Rates for grinding.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        end_forming:
          description: Rates for end forming.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        peening:
          description: Rates for peening.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        presetting:
          description: Rates for presetting.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        finish:
          description: Rates for finish.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        age_hardening:
          description: Rates for age hardening.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        hydrogen_bake:
          description: Rates for hydrogen bake.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        hardening:
          description: Rates for hardening.
          anyOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
      additionalProperties: false
    Prices:
      type: object
      properties:
        setup:
          description: Charged once for each quantity.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: string
            maxLength: 44
          - type: 'null'
        per_piece:
          description: Charged for each spring.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: string
            maxLength: 44
          - type: 'null'
        currency:
          description: The currency's name or symbol. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 12
          - type: 'null'
        decimals:
          description: Decimals of the currency's smallest coin. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 0
            maximum: 6
          - type: 'null'
        wire_per_kg:
          description: Price of a kilogram of wire.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: string
            maxLength: 44
          - type: 'null'
        wire_per_lb:
          description: Price of a pound of wire.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: string
            maxLength: 44
          - type: 'null'
        operations:
          description: Further rates, each charged only if the spring needs the operation.
          anyOf:
          - $ref: '#/components/schemas/OperationRates'
          - type: 'null'
        margin:
          description: Profit as a share of the selling price, such as 0.25.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.99
          - type: string
            maxLength: 44
          - type: 'null'
        markup:
          description: Profit as a share of the cost, in place of `margin`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 100.0
          - type: string
            maxLength: 44
          - type: 'null'
      additionalProperties: false
    CompressionQuoteRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter. `cylindrical`
            by default.
          x-default: cylindrical
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed. `closed_ground` by default.
          x-default: closed_ground
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
        quantities:
          description: The quantities to quote. [1000] by default.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 20
            items:
              description: How many springs.
              type: integer
              minimum: 1
              maximum: 1000000000
              x-unit:
                metric: '1'
                us: '1'
          - type: 'null'
        scrap_fraction:
          description: Wire lost, as a fraction of that in the springs. 0.05 by default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        prices:
          description: Your own prices and rates. Without them the answer has no costs. To keep an amount of more
            than 15 digits exact, send it as a string.
          anyOf:
          - $ref: '#/components/schemas/Prices'
          - type: 'null'
      required:
      - material
      additionalProperties: false
    CompressionDatasheetRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter. `cylindrical`
            by default.
          x-default: cylindrical
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed. `closed_ground` by default.
          x-default: closed_ground
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
      required:
      - material
      additionalProperties: false
    CompressionBatchItem:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation.
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section.
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check.
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it.
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter.
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed.
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`.
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
        quantities:
          description: The quantities to quote. [1000] by default.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 20
            items:
              description: How many springs.
              type: integer
              minimum: 1
              maximum: 1000000000
              x-unit:
                metric: '1'
                us: '1'
          - type: 'null'
        scrap_fraction:
          description: Wire lost, as a fraction of that in the springs. 0.05 by default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        prices:
          description: Your own prices and rates. Without them the answer has no costs. To keep an amount of more
            than 15 digits exact, send it as a string.
          anyOf:
          - $ref: '#/components/schemas/Prices'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        family:
          description: The kind of spring.
          anyOf:
          - type: string
            enum:
            - compression
            - extension
            - torsion
          - type: 'null'
      additionalProperties: false
    CompressionBatchRequest:
      type: object
      properties:
        defaults:
          description: Fields for every spring that does not give them itself.
          anyOf:
          - $ref: '#/components/schemas/CompressionBatchItem'
          - type: 'null'
        items:
          type: array
          description: A request for each spring.
          minItems: 0
          maxItems: 20000
          items:
            description: A spring.
            $ref: '#/components/schemas/CompressionBatchItem'
      required:
      - items
      additionalProperties: false
    CompressionMatchRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to match. It is also assumed for any spring that names no material.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter. `cylindrical`
            by default.
          x-default: cylindrical
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed. `closed_ground` by default, unless a design needs others.
          x-default: closed_ground
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many matches to return at most. All by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        defaults:
          description: Fields for every spring that does not give them itself.
          anyOf:
          - $ref: '#/components/schemas/CompressionBatchItem'
          - type: 'null'
        items:
          type: array
          description: A request for each spring.
          minItems: 0
          maxItems: 20000
          items:
            description: A spring.
            $ref: '#/components/schemas/CompressionBatchItem'
      required:
      - items
      additionalProperties: false
    ExtensionRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How both ends are formed. `full_loop` by default.
          x-default: full_loop
          anyOf:
          - type: string
            enum:
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coiling:
          description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound
            in. `bench` by default.
          x-default: bench
          anyOf:
          - type: string
            enum:
            - bench
            - automatic
          - type: 'null'
        free_length:
          description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must
            leave each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
      required:
      - material
      additionalProperties: false
    ExtensionDesignRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to search. Without this or `materials`, every suitable material is searched.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How both ends are formed. `full_loop` by default, unless a design needs others.
          x-default: full_loop
          anyOf:
          - type: string
            enum:
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coiling:
          description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound
            in. `bench` by default.
          x-default: bench
          anyOf:
          - type: string
            enum:
            - bench
            - automatic
          - type: 'null'
        free_length:
          description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must
            leave each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    ExtensionTolerancesRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How both ends are formed. `full_loop` by default.
          x-default: full_loop
          anyOf:
          - type: string
            enum:
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coiling:
          description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound
            in. `bench` by default.
          x-default: bench
          anyOf:
          - type: string
            enum:
            - bench
            - automatic
          - type: 'null'
        free_length:
          description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must
            leave each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
      required:
      - material
      additionalProperties: false
    ExtensionQuoteRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How both ends are formed. `full_loop` by default.
          x-default: full_loop
          anyOf:
          - type: string
            enum:
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coiling:
          description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound
            in. `bench` by default.
          x-default: bench
          anyOf:
          - type: string
            enum:
            - bench
            - automatic
          - type: 'null'
        free_length:
          description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must
            leave each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
        quantities:
          description: The quantities to quote. [1000] by default.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 20
            items:
              description: How many springs.
              type: integer
              minimum: 1
              maximum: 1000000000
              x-unit:
                metric: '1'
                us: '1'
          - type: 'null'
        scrap_fraction:
          description: Wire lost, as a fraction of that in the springs. 0.05 by default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        prices:
          description: Your own prices and rates. Without them the answer has no costs. To keep an amount of more
            than 15 digits exact, send it as a string.
          anyOf:
          - $ref: '#/components/schemas/Prices'
          - type: 'null'
      required:
      - material
      additionalProperties: false
    ExtensionDatasheetRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How both ends are formed. `full_loop` by default.
          x-default: full_loop
          anyOf:
          - type: string
            enum:
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coiling:
          description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound
            in. `bench` by default.
          x-default: bench
          anyOf:
          - type: string
            enum:
            - bench
            - automatic
          - type: 'null'
        free_length:
          description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must
            leave each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
      required:
      - material
      additionalProperties: false
    ExtensionBatchItem:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation.
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section.
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check.
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it.
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How both ends are formed.
          anyOf:
          - type: string
            enum:
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coiling:
          description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound
            in.
          anyOf:
          - type: string
            enum:
            - bench
            - automatic
          - type: 'null'
        free_length:
          description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must
            leave each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
        quantities:
          description: The quantities to quote. [1000] by default.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 20
            items:
              description: How many springs.
              type: integer
              minimum: 1
              maximum: 1000000000
              x-unit:
                metric: '1'
                us: '1'
          - type: 'null'
        scrap_fraction:
          description: Wire lost, as a fraction of that in the springs. 0.05 by default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        prices:
          description: Your own prices and rates. Without them the answer has no costs. To keep an amount of more
            than 15 digits exact, send it as a string.
          anyOf:
          - $ref: '#/components/schemas/Prices'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        family:
          description: The kind of spring.
          anyOf:
          - type: string
            enum:
            - compression
            - extension
            - torsion
          - type: 'null'
      additionalProperties: false
    ExtensionBatchRequest:
      type: object
      properties:
        defaults:
          description: Fields for every spring that does not give them itself.
          anyOf:
          - $ref: '#/components/schemas/ExtensionBatchItem'
          - type: 'null'
        items:
          type: array
          description: A request for each spring.
          minItems: 0
          maxItems: 20000
          items:
            description: A spring.
            $ref: '#/components/schemas/ExtensionBatchItem'
      required:
      - items
      additionalProperties: false
    ExtensionMatchRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to match. It is also assumed for any spring that names no material.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How both ends are formed. `full_loop` by default, unless a design needs others.
          x-default: full_loop
          anyOf:
          - type: string
            enum:
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coiling:
          description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound
            in. `bench` by default.
          x-default: bench
          anyOf:
          - type: string
            enum:
            - bench
            - automatic
          - type: 'null'
        free_length:
          description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must
            leave each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many matches to return at most. All by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        defaults:
          description: Fields for every spring that does not give them itself.
          anyOf:
          - $ref: '#/components/schemas/ExtensionBatchItem'
          - type: 'null'
        items:
          type: array
          description: A request for each spring.
          minItems: 0
          maxItems: 20000
          items:
            description: A spring.
            $ref: '#/components/schemas/ExtensionBatchItem'
      required:
      - items
      additionalProperties: false
    SectionSpec:
      type: object
      properties:
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter over the wire's radial size.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_coils:
          description: Coils in the body.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: Body coils, and what the legs add.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_1:
          description: Length of the first leg. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    TorsionPointSpec:
      type: object
      properties:
        torque:
          description: Torque of all sections together. In N·mm or lbf·in.
          x-unit:
            metric: N·mm
            us: lbf·in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        angle:
          description: Angle that the legs have moved from free. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        force:
          description: Force at the moment arm, in place of a torque. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: This point's own moment arm, in place of the spring's. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        tolerance:
          description: 'The ± tolerance on the load of a point that also has a position: a torque in N·mm or lbf·in
            (a force if the load is one), or text such as "5 %". 10 % by default.'
          x-unit:
            metric: N·mm
            us: lbf·in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    TorsionRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `shigley` by default.
          x-default: shigley
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default. 0.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 0.1
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote. `straight` by default.
          x-default: straight
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. 0 by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          x-default: 0.0
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them. `winding` by default.
          x-default: winding
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both. 1 by
            default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
      required:
      - material
      additionalProperties: false
    TorsionDesignRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `shigley` by default.
          x-default: shigley
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to search. Without this or `materials`, every suitable material is searched.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default. 0.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 0.1
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote. `straight` by default, unless a design
            needs others.
          x-default: straight
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. 0 by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          x-default: 0.0
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them. `winding` by default.
          x-default: winding
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both. 1 by
            default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.001
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    TorsionSizeRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `shigley` by default.
          x-default: shigley
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to search. Without this or `materials`, every suitable material is searched.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: The index to start from, 6 by default. The procedure may end at another.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default. 0.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 0.1
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote. `straight` by default, unless a design
            needs others.
          x-default: straight
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. 0 by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          x-default: 0.0
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them. `winding` by default.
          x-default: winding
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both. 1 by
            default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.001
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        trial_stress:
          description: The stress from which the procedure calculates its first wire size. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    TorsionTolerancesRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `shigley` by default.
          x-default: shigley
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default. 0.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 0.1
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote. `straight` by default.
          x-default: straight
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. 0 by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          x-default: 0.0
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them. `winding` by default.
          x-default: winding
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both. 1 by
            default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
      required:
      - material
      additionalProperties: false
    TorsionQuoteRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `shigley` by default.
          x-default: shigley
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default. 0.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 0.1
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote. `straight` by default.
          x-default: straight
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. 0 by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          x-default: 0.0
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them. `winding` by default.
          x-default: winding
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both. 1 by
            default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
        quantities:
          description: The quantities to quote. [1000] by default.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 20
            items:
              description: How many springs.
              type: integer
              minimum: 1
              maximum: 1000000000
              x-unit:
                metric: '1'
                us: '1'
          - type: 'null'
        scrap_fraction:
          description: Wire lost, as a fraction of that in the springs. 0.05 by default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        prices:
          description: Your own prices and rates. Without them the answer has no costs. To keep an amount of more
            than 15 digits exact, send it as a string.
          anyOf:
          - $ref: '#/components/schemas/Prices'
          - type: 'null'
      required:
      - material
      additionalProperties: false
    TorsionDatasheetRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `shigley` by default.
          x-default: shigley
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default. 0.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 0.1
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote. `straight` by default.
          x-default: straight
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. 0 by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          x-default: 0.0
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them. `winding` by default.
          x-default: winding
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both. 1 by
            default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
      required:
      - material
      additionalProperties: false
    TorsionBatchItem:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation.
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section.
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check.
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it.
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote.
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them.
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
        quantities:
          description: The quantities to quote. [1000] by default.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 20
            items:
              description: How many springs.
              type: integer
              minimum: 1
              maximum: 1000000000
              x-unit:
                metric: '1'
                us: '1'
          - type: 'null'
        scrap_fraction:
          description: Wire lost, as a fraction of that in the springs. 0.05 by default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        prices:
          description: Your own prices and rates. Without them the answer has no costs. To keep an amount of more
            than 15 digits exact, send it as a string.
          anyOf:
          - $ref: '#/components/schemas/Prices'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.001
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        family:
          description: The kind of spring.
          anyOf:
          - type: string
            enum:
            - compression
            - extension
            - torsion
          - type: 'null'
      additionalProperties: false
    TorsionBatchRequest:
      type: object
      properties:
        defaults:
          description: Fields for every spring that does not give them itself.
          anyOf:
          - $ref: '#/components/schemas/TorsionBatchItem'
          - type: 'null'
        items:
          type: array
          description: A request for each spring.
          minItems: 0
          maxItems: 20000
          items:
            description: A spring.
            $ref: '#/components/schemas/TorsionBatchItem'
      required:
      - items
      additionalProperties: false
    TorsionMatchRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation. `shigley` by default.
          x-default: shigley
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: The only material to match. It is also assumed for any spring that names no material.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section. `round` by default.
          x-default: round
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it. False by default.
          x-default: false
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default. 0.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 0.1
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        body_coils:
          description: Coils in the body of one section. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: The form of the legs, for the drawing and the quote. `straight` by default, unless a design
            needs others.
          x-default: straight
          anyOf:
          - type: string
            enum:
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. 0 by default. In mm or in.
          x-unit:
            metric: mm
            us: in
          x-default: 0.0
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them. `winding` by default.
          x-default: winding
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both. 1 by
            default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one. If you leave out
            the coils or the free length, they are solved from such points.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/TorsionPointSpec'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many matches to return at most. All by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.001
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        defaults:
          description: Fields for every spring that does not give them itself.
          anyOf:
          - $ref: '#/components/schemas/TorsionBatchItem'
          - type: 'null'
        items:
          type: array
          description: A request for each spring.
          minItems: 0
          maxItems: 20000
          items:
            description: A spring.
            $ref: '#/components/schemas/TorsionBatchItem'
      required:
      - items
      additionalProperties: false
    MemberSpec:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        spring:
          description: An analyze request with a free length, and without points.
          anyOf:
          - $ref: '#/components/schemas/CompressionRequest'
          - type: 'null'
        rate:
          description: The rate of a member whose sizes are unknown. Give it in place of `spring`. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length:
          description: The length with no load of a member that is given by `rate`. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        solid_length:
          description: The solid length of a member that is given by `rate`. Without this or a stop, it can close
            to zero length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        count:
          description: 'The number of identical springs: side by side, or stacked if the set is in series.'
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        seat_height:
          description: How far the member's seat is raised. In a series, this is the height of one spacer. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        stop_deflection:
          description: The deflection of one spring at which a stop holds it. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
      additionalProperties: false
    SetRequest:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit. `metric` by default.
          x-default: metric
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check. `static` by default.
          x-default: static
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        method:
          description: The method of calculation. `handbook` by default.
          x-default: handbook
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling. 1.1 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 1.1
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
            `fixed_fixed` by default.
          x-default: fixed_fixed
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows. 20 by default.
          x-unit:
            metric: '1'
            us: '1'
          x-default: 20
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        arrangement:
          description: How the springs are arranged. `nested` springs work in parallel, one inside another.
          type: string
          enum:
          - parallel
          - nested
          - series
        members:
          type: array
          description: The compression springs of the set.
          minItems: 1
          maxItems: 20
          items:
            description: A member.
            $ref: '#/components/schemas/MemberSpec'
        points:
          description: 'Working points, answered in order. Each is a load or a position. A point with both is a
            requirement: the load at that position must be within `tolerance` of the stated one.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 20
            items:
              description: A working point.
              $ref: '#/components/schemas/AxialPointSpec'
          - type: 'null'
        include:
          description: Extras, for the set and for each member.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
          - type: 'null'
      required:
      - arrangement
      - members
      additionalProperties: false
    MixedBatchItem:
      type: object
      properties:
        reference:
          description: Your part number. The answer repeats it.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        units:
          description: The unit system of numbers that are sent without a unit.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        output_units:
          description: The units of the answer. The same as `units` by default.
          anyOf:
          - type: string
            enum:
            - metric
            - us
          - type: 'null'
        method:
          description: The method of calculation.
          anyOf:
          - type: string
            enum:
            - handbook
            - shigley
            - en13906
          - type: 'null'
        material:
          description: 'The wire''s material: a name, or an object for your own.'
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_shape:
          description: The wire's cross-section.
          anyOf:
          - type: string
            enum:
            - round
            - square
            - rectangular
          - type: 'null'
        wire_diameter:
          description: Diameter of round wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_width:
          description: The longer side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_thickness:
          description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        wound_on:
          description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width
            if `edge`.
          anyOf:
          - type: string
            enum:
            - flat
            - edge
          - type: 'null'
        mean_diameter:
          description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you
            give several, they must agree within 0.5 % of the mean diameter, and the first in that order is used.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter:
          description: Outer coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter:
          description: Inner coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        spring_index:
          description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used,
            and the two must agree within 0.05 of index.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        active_coils:
          description: The number of coils that deflect. If you also give the total or body coils, their difference
            replaces the method's allowance for the ends.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        duty:
          description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
            check.
          anyOf:
          - type: string
            enum:
            - static
            - dynamic
            - shock
          - type: 'null'
        cycles:
          description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check.
            With a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 1000000000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        operating_frequency:
          description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
          x-unit:
            metric: Hz
            us: Hz
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 1000000.0
          - type: string
            maxLength: 64
          - type: 'null'
        temperature:
          description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
          x-unit:
            metric: °C
            us: °F
          oneOf:
          - type: number
          - type: string
            maxLength: 64
          - type: 'null'
        environment:
          description: The surroundings that the material must suit. They change no allowable stress.
          anyOf:
          - type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          - type: 'null'
        shot_peened:
          description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under
            dynamic or shock duty. Extension springs and wire under 0.8 mm get no credit for it.
          anyOf:
          - type: boolean
          - type: 'null'
        allowable_fraction:
          description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's
            figure at the working points, whatever the duty. It also raises the static limit, if it is higher.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_safety_factor:
          description: The lowest acceptable safety factor, for static stress, fatigue and buckling.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1
            maximum: 100
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_diameter:
          description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_shaft_clearance_fraction:
          description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion
            springs have a default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        bore_diameter:
          description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
            position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_outer_diameter:
          description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In
            mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_inner_diameter:
          description: Limit on the free spring's inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        min_spring_index:
          description: Limit on the index. A value below the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        max_spring_index:
          description: Limit on the index. A value above the preferred range widens that range.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 1.0
            maximum: 1000.0
          - type: string
            maxLength: 64
          - type: 'null'
        wire_tolerance:
          description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
            adds it to each coil in a solid length or an extension spring's body. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        outer_diameter_tolerance:
          description: The ± tolerance that you require on the outer diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        inner_diameter_tolerance:
          description: The ± tolerance that you require on the inner diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hand:
          description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn
            right-hand.
          anyOf:
          - type: string
            enum:
            - left
            - right
            - optional
          - type: 'null'
        revision:
          description: The part's revision, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        company:
          description: Who orders the spring, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        author:
          description: Who specified it, for the drawing and the data sheet.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        date:
          description: The date of issue, printed as it is written. Without it, documents have no date.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        finish:
          description: Plating or coating, for the data sheet and the quote. A coating in the material's name does
            not set it, and it is not considered when the environment is checked.
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
        application:
          description: End use, for the data sheet.
          anyOf:
          - type: string
            maxLength: 500
          - type: 'null'
        notes:
          description: Anything else for the data sheet.
          anyOf:
          - type: string
            maxLength: 2000
          - type: 'null'
        accept:
          description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but
            do not affect `status` or rule out a design or a remedy.
          anyOf:
          - type: array
            minItems: 0
            maxItems: 51
            items:
              description: A warning's code.
              type: string
              enum:
              - safety_factor_low
              - solid_stress_above_allowable
              - travel_above_limit
              - temperature_above_limit
              - material_unsuitable
              - wire_size_outside_data
              - tolerance_too_tight
              - unverified
              - temperature_below_limit
              - spring_index_out_of_range
              - clash_allowance_low
              - surge_risk
              - shaft_clearance_low
              - unwinding_load
              - initial_tension_out_of_range
              - load_below_initial_tension
              - few_active_coils
              - rate_model_unsound
              - free_angle_mismatch
              - hook_too_short
              - buckling_margin_low
              - bore_clearance_low
              - arbor_needed
              - arm_beyond_legs
              - dimension_mismatch
              - helix_angle_steep
              - hard_to_make
              - nested_same_hand
              - material_data_indicative
              - material_equivalent
              - value_assumed
              - outside_tolerance_table
              - cycles_outside_data
              - relaxation_likely
              - limit_within_tolerance
              - spread_exceeds_tolerance
              - check_skipped
              - slenderness_high
              - wire_size_not_stock
              - material_overspecified
              - curvature_factor_approximate
          - type: 'null'
        include:
          description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
            shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 10
            items:
              description: An extra.
              type: string
              enum:
              - curve
              - checks
              - working
              - remedies
          - type: 'null'
        curve_steps:
          description: Even steps in the curve. A few are dropped if it would pass 1000 rows.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 1000
          - type: 'null'
        shape:
          description: The coil's outline. Every shape but the cylinder needs a large and a small diameter.
          anyOf:
          - type: string
            enum:
            - cylindrical
            - conical
            - barrel
            - hourglass
          - type: 'null'
        large_mean_diameter:
          description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_outer_diameter:
          description: Outer diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        large_inner_diameter:
          description: Inner diameter of the widest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_mean_diameter:
          description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_outer_diameter:
          description: Outer diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        small_inner_diameter:
          description: Inner diameter of the narrowest active turn. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch_law:
          description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
            load. `constant_pitch` by default.
          anyOf:
          - type: string
            enum:
            - constant_pitch
            - constant_angle
            - constant_rate
          - type: 'null'
        segments:
          description: 'The sections of the active wire, from one end to the other, for a variable pitch or stepped
            wire. They fix the free length. A segment wound closed is refused: count dead coils in `total_coils`.'
          anyOf:
          - type: array
            minItems: 0
            maxItems: 50
            items:
              description: A stretch of the active wire.
              $ref: '#/components/schemas/SegmentSpec'
          - type: 'null'
        coiling:
          description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and
            makes a design search them.'
          anyOf:
          - type: string
            enum:
            - cold
            - hot
            - bench
            - automatic
          - type: 'null'
        impact:
          description: A mass that strikes the spring. Its peak is judged like a working point.
          anyOf:
          - $ref: '#/components/schemas/ImpactSpec'
          - type: 'null'
        total_coils:
          description: Active coils and end coils together. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        ends:
          description: How the ends are formed.
          anyOf:
          - type: string
            enum:
            - open
            - open_ground
            - closed
            - closed_ground
            - closed_ground_squared
            - full_loop
            - half_loop
            - machine_hook
            - crossover_loop
            - extended_hook
            - threaded_insert
            - none
            - straight
            - straight_offset
            - short_hook
            - hinge
            - special
          - type: 'null'
        free_length:
          description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it,
            travel, stress at solid and buckling are not checked. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        pitch:
          description: Distance from one active coil to the next. It solves the coils from `free_length`, or the
            reverse. If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_length_tolerance:
          description: The ± tolerance that you require on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate:
          description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this
            rate. If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        rate_tolerance:
          description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        points:
          description: Working points, as the family takes them.
          anyOf:
          - type: array
            items:
              type: object
              additionalProperties: {}
          - type: 'null'
        preset:
          description: Whether the maker presses the spring solid to remove set. That raises the static allowable
            stress, except under `en13906`.
          anyOf:
          - type: boolean
          - type: 'null'
        end_support:
          description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
          anyOf:
          - type: string
            enum:
            - fixed_fixed
            - fixed_pivoted
            - pivoted_pivoted
            - fixed_free
          - type: 'null'
        max_solid_length:
          description: Limit on the solid length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_free_length:
          description: Limit on the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_travel_fraction:
          description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.01
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        min_clash_fraction:
          description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 0.9
          - type: string
            maxLength: 64
          - type: 'null'
        standard:
          description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`,
            else `commercial`.'
          anyOf:
          - type: string
            enum:
            - commercial
            - en
          - type: 'null'
        grade:
          description: The European grade, 1 being the finest. 2 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 3
          - type: 'null'
        quantities:
          description: The quantities to quote. [1000] by default.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 20
            items:
              description: How many springs.
              type: integer
              minimum: 1
              maximum: 1000000000
              x-unit:
                metric: '1'
                us: '1'
          - type: 'null'
        scrap_fraction:
          description: Wire lost, as a fraction of that in the springs. 0.05 by default.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 1
          - type: string
            maxLength: 64
          - type: 'null'
        prices:
          description: Your own prices and rates. Without them the answer has no costs. To keep an amount of more
            than 15 digits exact, send it as a string.
          anyOf:
          - $ref: '#/components/schemas/Prices'
          - type: 'null'
        materials:
          description: The materials to search.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 40
            items:
              description: A material.
              oneOf:
              - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
                type: string
                maxLength: 100
              - $ref: '#/components/schemas/CustomMaterial'
          - type: 'null'
        wire_diameters:
          description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door
            sizes are searched only if you list them here.
          anyOf:
          - type: array
            minItems: 1
            maxItems: 200
            items:
              description: A diameter. In mm or in.
              x-unit:
                metric: mm
                us: in
              oneOf:
              - type: number
                exclusiveMinimum: 0
              - type: string
                maxLength: 64
          - type: 'null'
        objective:
          description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours
            ever larger springs unless you limit the size. `length` is the free length, or a torsion spring's body
            length. `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that
            is easy to make and has margin to spare. `mass` by default.
          anyOf:
          - type: string
            enum:
            - mass
            - cost
            - outer_diameter
            - length
            - safety_factor
            - practical
          - type: 'null'
        coil_step:
          description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter
            coil and 160 counts across each wire's range, then refines the count up to the limit that binds.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0
            maximum: 10
          - type: string
            maxLength: 64
          - type: 'null'
        max_results:
          description: How many designs to return at most. 5 by default.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 50
          - type: 'null'
        stroke:
          description: Travel between the lightest and the heaviest load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        body_coils:
          description: Coils in the close-wound body. Give this or the active coils.
          x-unit:
            metric: '1'
            us: '1'
          oneOf:
          - type: number
            minimum: 0.1
            maximum: 10000.0
          - type: string
            maxLength: 64
          - type: 'null'
        body_length:
          description: Length of the coiled body with no load, from which the coils are solved. If you give the
            coils too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        initial_tension:
          description: Force at which the coils begin to separate. By default, the middle of the method's preferred
            range. In N or lbf.
          x-unit:
            metric: N
            us: lbf
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        hook_radius:
          description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil,
            twice this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        bend_radius:
          description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or
            in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_1:
          description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_length_2:
          description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_1:
          description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer.
            In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_contact_2:
          description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends
            only this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        shaft_contact_angle:
          description: Where the coil touches the shaft (S on the drawing), along the wire from where the first
            leg leaves the coil. By default, the drawing marks the two places where the loads press the coil on
            to the shaft. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        leg_bend_radius:
          description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        moment_arm:
          description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm
            or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        coil_gap:
          description: Gap between neighbouring coils with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            minimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle:
          description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°.
            A value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        free_angle_tolerance:
          description: The ± tolerance that you require on the free angle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        load_direction:
          description: Whether the load winds the coils up or opens them.
          anyOf:
          - type: string
            enum:
            - winding
            - unwinding
          - type: 'null'
        rate_model:
          description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
          anyOf:
          - type: string
            enum:
            - friction
            - frictionless
            - shear_modulus
          - type: 'null'
        sections:
          description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both.
          x-unit:
            metric: '1'
            us: '1'
          anyOf:
          - type: integer
            minimum: 1
            maximum: 2
          - type: 'null'
        second_section:
          description: What differs in the second section.
          anyOf:
          - $ref: '#/components/schemas/SectionSpec'
          - type: 'null'
        max_body_length:
          description: Axial space for the bodies of all sections, in every position. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
          - type: 'null'
        max_angle:
          description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not
            part of the fatigue cycle. In deg.
          x-unit:
            metric: deg
            us: deg
          oneOf:
          - type: number
            minimum: 0.0
            maximum: 360000.0
          - type: string
            maxLength: 64
          - type: 'null'
        family:
          description: The kind of spring.
          anyOf:
          - type: string
            enum:
            - compression
            - extension
            - torsion
          - type: 'null'
      additionalProperties: false
    MixedBatchRequest:
      type: object
      properties:
        defaults:
          description: Fields for every spring that does not give them itself.
          anyOf:
          - $ref: '#/components/schemas/MixedBatchItem'
          - type: 'null'
        items:
          type: array
          description: A request for each spring.
          minItems: 0
          maxItems: 20000
          items:
            description: A spring.
            $ref: '#/components/schemas/MixedBatchItem'
      required:
      - items
      additionalProperties: false
    MaterialUsed:
      type: object
      description: The material values that the calculation used.
      properties:
        id:
          type: string
          description: A built-in material's id, or `custom`.
        name:
          type: string
          description: The material's name.
        base:
          anyOf:
          - type: string
          - type: 'null'
          description: The built-in material that a custom one starts from.
        group:
          type: string
          enum:
          - cold_drawn_carbon
          - tempered_steel
          - hardened_stainless
          - austenitic_stainless
          - nonferrous
          description: The group that sets the allowable stresses.
        shear_modulus:
          type: number
          description: Shear modulus G at the service temperature. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        elastic_modulus:
          type: number
          description: Elastic modulus E at the service temperature. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        tensile_strength:
          type: number
          description: Minimum tensile strength at this wire size. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        density:
          type: number
          description: Density. In kg/m³ or lb/in³.
          x-unit:
            metric: kg/m³
            us: lb/in³
        max_temperature:
          anyOf:
          - type: number
          - type: 'null'
          description: Highest service temperature, if known. In °C or °F.
          x-unit:
            metric: °C
            us: °F
        data_quality:
          type: string
          enum:
          - published
          - secondary
          - indicative
          - custom
          description: How well the material's figures are confirmed.
      required:
      - id
      - name
      - base
      - group
      - shear_modulus
      - elastic_modulus
      - tensile_strength
      - density
      - max_temperature
      - data_quality
    FatiguePlace:
      type: object
      description: The stress cycle at one place.
      properties:
        place:
          type: string
          enum:
          - body
          - hook_bending
          - hook_torsion
          - second_section
          - leg_bend
          description: Where in the spring.
        at_room_temperature:
          type: boolean
          description: Whether this is a hot spring's cycle between its positions when cold.
        minimum_stress:
          type: number
          description: Lower stress of the cycle, with the curvature factor. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        maximum_stress:
          type: number
          description: Upper stress of the cycle, with the curvature factor. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: Fatigue safety factor here. Null if the stress does not vary.
          x-unit:
            metric: '1'
            us: '1'
      required:
      - place
      - at_room_temperature
      - minimum_stress
      - maximum_stress
      - safety_factor
    Fatigue:
      type: object
      description: Whether the spring lasts its cycles, between its lightest and heaviest points.
      properties:
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: The least over all places. Null if the stress does not vary.
          x-unit:
            metric: '1'
            us: '1'
        life_cycles:
          anyOf:
          - type: number
          - type: 'null'
          description: Estimated life, or a bound on it. Null if the spring is overstressed yet would seem to last.
          x-unit:
            metric: '1'
            us: '1'
        life_bound:
          anyOf:
          - type: string
            enum:
            - over
            - under
          - type: 'null'
          description: '`over` or `under` if `life_cycles` is only a bound.'
        weakest_place:
          type: string
          enum:
          - body
          - hook_bending
          - hook_torsion
          - second_section
          - leg_bend
          description: The place with the least safety factor.
        criterion:
          type: string
          enum:
          - life_table
          - gerber
          - goodman_chart
          description: The criterion behind `safety_factor`.
        gerber:
          anyOf:
          - type: number
          - type: 'null'
          description: Least factor by Gerber, under `shigley`.
          x-unit:
            metric: '1'
            us: '1'
        goodman:
          anyOf:
          - type: number
          - type: 'null'
          description: Least factor by Goodman, under `shigley`.
          x-unit:
            metric: '1'
            us: '1'
        sines:
          anyOf:
          - type: number
          - type: 'null'
          description: Least factor by Sines, under `shigley`.
          x-unit:
            metric: '1'
            us: '1'
        places:
          type: array
          items:
            $ref: '#/components/schemas/FatiguePlace'
          description: Every place that was judged.
      required:
      - safety_factor
      - life_cycles
      - life_bound
      - weakest_place
      - criterion
      - gerber
      - goodman
      - sines
      - places
    ImpactResults:
      type: object
      description: The spring as it brings a striking mass to rest, or at solid if it cannot.
      properties:
        force:
          type: number
          description: Peak force. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        deflection:
          type: number
          description: Movement from the free length, with that of the preload. In mm or in.
          x-unit:
            metric: mm
            us: in
        length:
          anyOf:
          - type: number
          - type: 'null'
          description: Length of the spring. Null if the free length is not known. In mm or in.
          x-unit:
            metric: mm
            us: in
        stress:
          type: number
          description: The stress that the method judges, at the peak force. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        wave_stress:
          type: number
          description: The same in the wave that the blow starts, whatever the mass. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        energy:
          type: number
          description: Energy stored at the peak. In J or in·lbf.
          x-unit:
            metric: J
            us: in·lbf
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: The lesser for those two stresses; below 1 past solid. Null with no load.
          x-unit:
            metric: '1'
            us: '1'
        zone:
          type: string
          enum:
          - safe
          - marginal
          - overstressed
          description: As for a point.
      required:
      - force
      - deflection
      - length
      - stress
      - wave_stress
      - energy
      - safety_factor
      - zone
    CompressionResults:
      type: object
      description: 'Figures for a compression spring. Those that depend on the free length are null without it.


        For a shaped spring, `rate` is the initial rate and `mean_diameter` the average. The outer and inner diameters
        are

        the extremes, and the other sizes are those of the turn that is most stressed at light load.'
      properties:
        wire_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Wire diameter. Null for wire that is not round. In mm or in.
          x-unit:
            metric: mm
            us: in
        mean_diameter:
          type: number
          description: Mean coil diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        outer_diameter:
          type: number
          description: Outer diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        inner_diameter:
          type: number
          description: Inner diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        spring_index:
          type: number
          description: Mean diameter over the wire's radial size.
          x-unit:
            metric: '1'
            us: '1'
        active_coils:
          type: number
          description: Coils that deflect.
          x-unit:
            metric: '1'
            us: '1'
        stress_correction_factor:
          type: number
          description: Corrected stress over uncorrected stress.
          x-unit:
            metric: '1'
            us: '1'
        allowable_stress:
          type: number
          description: Stress allowed in the coils at the working points. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: The least over the points, hooks and bends, with positions also held cold. Null with no load.
          x-unit:
            metric: '1'
            us: '1'
        wire_length:
          type: number
          description: Length of wire in the spring, with its ends. In mm or in.
          x-unit:
            metric: mm
            us: in
        mass:
          type: number
          description: Mass of one spring. In g or lb.
          x-unit:
            metric: g
            us: lb
        natural_frequency:
          type: number
          description: Lowest frequency at which the coils surge. In Hz.
          x-unit:
            metric: Hz
            us: Hz
        fatigue:
          anyOf:
          - $ref: '#/components/schemas/Fatigue'
          - type: 'null'
          description: The fatigue check. Null for a static spring, or with no working point.
        rate:
          type: number
          description: Force per unit of deflection. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
        total_coils:
          type: number
          description: Active coils and end coils together.
          x-unit:
            metric: '1'
            us: '1'
        free_length:
          anyOf:
          - type: number
          - type: 'null'
          description: Length with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
        solid_length:
          type: number
          description: Length with all coils touching. In mm or in.
          x-unit:
            metric: mm
            us: in
        pitch:
          anyOf:
          - type: number
          - type: 'null'
          description: Distance from one active coil to the next, with no load. Null if it varies. In mm or in.
          x-unit:
            metric: mm
            us: in
        solid_force:
          anyOf:
          - type: number
          - type: 'null'
          description: Force that presses the spring solid. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        solid_stress:
          anyOf:
          - type: number
          - type: 'null'
          description: Stress when solid, as a static check judges it. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        diameter_growth:
          anyOf:
          - type: number
          - type: 'null'
          description: Growth of the outer diameter from free to solid. In mm or in.
          x-unit:
            metric: mm
            us: in
        max_safe_deflection:
          type: number
          description: 'Deflection at the allowable stress, the limit on travel or on gaps, or buckling: whichever
            comes first. In mm or in.'
          x-unit:
            metric: mm
            us: in
        slenderness:
          anyOf:
          - type: number
          - type: 'null'
          description: Free length over mean diameter.
          x-unit:
            metric: '1'
            us: '1'
        guided:
          type: boolean
          description: Whether a rod or a bore is close enough to keep it from buckling.
        buckling_deflection:
          anyOf:
          - type: number
          - type: 'null'
          description: Deflection at which it buckles unguided. Null if never. In mm or in.
          x-unit:
            metric: mm
            us: in
        buckling_length:
          anyOf:
          - type: number
          - type: 'null'
          description: Length at which it buckles unguided. Null if never. In mm or in.
          x-unit:
            metric: mm
            us: in
        minimum_gap_sum:
          anyOf:
          - type: number
          - type: 'null'
          description: Sa, the least sum of gaps between coils, under `en13906`. In mm or in.
          x-unit:
            metric: mm
            us: in
        shortest_working_length:
          anyOf:
          - type: number
          - type: 'null'
          description: Ln, the solid length plus Sa, under `en13906`. Stress may limit it sooner. In mm or in.
          x-unit:
            metric: mm
            us: in
        shaft_clearance:
          anyOf:
          - type: number
          - type: 'null'
          description: Inner diameter less the shaft's. In mm or in.
          x-unit:
            metric: mm
            us: in
        bore_clearance:
          anyOf:
          - type: number
          - type: 'null'
          description: The bore's diameter less the outer diameter at solid. In mm or in.
          x-unit:
            metric: mm
            us: in
        large_mean_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Of a shaped spring's widest turn. Null for a plain cylinder. In mm or in.
          x-unit:
            metric: mm
            us: in
        small_mean_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Of a shaped spring's narrowest turn. Null for a plain cylinder. In mm or in.
          x-unit:
            metric: mm
            us: in
        transition_force:
          anyOf:
          - type: number
          - type: 'null'
          description: Force at which the first coil closes, and the rate begins to rise. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        transition_deflection:
          anyOf:
          - type: number
          - type: 'null'
          description: Deflection at that force. In mm or in.
          x-unit:
            metric: mm
            us: in
        telescopes:
          type: boolean
          description: Whether some coils pass inside their neighbours.
        impact:
          anyOf:
          - $ref: '#/components/schemas/ImpactResults'
          - type: 'null'
          description: The spring at the peak of the `impact`, if one was given.
      required:
      - wire_diameter
      - mean_diameter
      - outer_diameter
      - inner_diameter
      - spring_index
      - active_coils
      - stress_correction_factor
      - allowable_stress
      - safety_factor
      - wire_length
      - mass
      - natural_frequency
      - fatigue
      - rate
      - total_coils
      - free_length
      - solid_length
      - pitch
      - solid_force
      - solid_stress
      - diameter_growth
      - max_safe_deflection
      - slenderness
      - guided
      - buckling_deflection
      - buckling_length
      - minimum_gap_sum
      - shortest_working_length
      - shaft_clearance
      - bore_clearance
      - large_mean_diameter
      - small_mean_diameter
      - transition_force
      - transition_deflection
      - telescopes
      - impact
    CompressionPoint:
      type: object
      description: A compression spring at one position.
      properties:
        force:
          type: number
          description: Axial force. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        deflection:
          type: number
          description: Movement from the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
        length:
          anyOf:
          - type: number
          - type: 'null'
          description: Length of the spring. Null if the free length is not known. In mm or in.
          x-unit:
            metric: mm
            us: in
        stress:
          type: number
          description: The stress in the coils that the method judges. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        uncorrected_stress:
          type: number
          description: Stress as in a straight bar. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        corrected_stress:
          type: number
          description: Stress with the correction factor. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        energy:
          type: number
          description: Work done to reach this point from free. In J or in·lbf.
          x-unit:
            metric: J
            us: in·lbf
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: Allowable over stress, at the weakest place; below 1 past solid. Null with no load.
          x-unit:
            metric: '1'
            us: '1'
        zone:
          type: string
          enum:
          - safe
          - marginal
          - overstressed
          description: '`overstressed` below a factor of 1, `marginal` below `min_safety_factor`.'
        transverse_rate:
          anyOf:
          - type: number
          - type: 'null'
          description: Sideways rate with parallel ends, for round wire under `en13906`. Null where it has none
            left. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
        rate:
          anyOf:
          - type: number
          - type: 'null'
          description: Rate for further compression. Null at solid. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
        active_coils:
          type: number
          description: Coils that are still open.
          x-unit:
            metric: '1'
            us: '1'
        allowable_stress:
          type: number
          description: Stress allowed in the turn that gives `stress`. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
      required:
      - force
      - deflection
      - length
      - stress
      - uncorrected_stress
      - corrected_stress
      - energy
      - safety_factor
      - zone
      - transverse_rate
      - rate
      - active_coils
      - allowable_stress
    Notice:
      type: object
      description: A warning about the spring, in the output units.
      properties:
        code:
          type: string
          description: One of the codes at `/v1/warnings`.
        severity:
          type: string
          enum:
          - fail
          - warning
          - info
          description: The code's severity.
        field:
          type: string
          description: JSON pointer to the part of the request that it concerns.
        value:
          anyOf:
          - type: number
          - type: 'null'
          description: The value found, in `unit`. Null where no number applies.
        limit:
          anyOf:
          - type: number
          - type: 'null'
          description: The limit that the value passed, in `unit`. Null where none applies.
        unit:
          type: string
          description: Unit of `value` and `limit`. Empty for a pure number.
        message:
          type: string
          description: What is wrong, and what to do about it.
        accepted:
          type: boolean
          description: Whether the request's `accept` lists it, so that it does not count in the status.
      required:
      - code
      - severity
      - field
      - value
      - limit
      - unit
      - message
      - accepted
    CheckRow:
      type: object
      description: A check that was made, in the output units.
      properties:
        name:
          type: string
          description: Which check this is.
        code:
          type: string
          description: The warning that it raises when it does not pass.
        severity:
          type: string
          enum:
          - fail
          - warning
          - info
          description: That warning's severity.
        field:
          type: string
          description: JSON pointer to the part of the request that it concerns.
        passed:
          type: boolean
          description: Whether the value is within the limit, whatever `accept` says.
        value:
          anyOf:
          - type: number
          - type: 'null'
          description: The value found, in `unit`. Null if unbounded or not a number.
        bound:
          anyOf:
          - type: string
            enum:
            - at_most
            - at_least
            - below
            - above
          - type: 'null'
          description: How the value must stand to the limit.
        limit:
          anyOf:
          - type: number
          - type: 'null'
          description: The limit, in `unit`. Null if unbounded or not a number.
        unit:
          type: string
          description: Unit of `value` and `limit`. Empty for a pure number.
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          description: 'Share of the limit used: above 1, the check does not pass.'
      required:
      - name
      - code
      - severity
      - field
      - passed
      - value
      - bound
      - limit
      - unit
      - utilisation
    Term:
      type: object
      description: One number put into a formula.
      properties:
        symbol:
          type: string
          description: As it stands in the formula.
        name:
          type: string
          description: What the symbol stands for.
        value:
          anyOf:
          - type: number
          - type: 'null'
          description: The number put in, in `unit`.
        unit:
          type: string
          description: Empty for a pure number.
      required:
      - symbol
      - name
      - value
      - unit
    Step:
      type: object
      description: One use of a formula, in the output units.
      properties:
        subject:
          type: string
          description: What the step is about, such as `spring`, `point 1` or `fatigue, body`.
        name:
          type: string
          description: The quantity found.
        description:
          type: string
          description: What the formula gives.
        source:
          type: string
          description: Where the formula comes from.
        formula:
          type: string
          description: The formula in symbols.
        inputs:
          type: array
          items:
            $ref: '#/components/schemas/Term'
          description: The value of each symbol.
        expression:
          type: string
          description: The formula with the numbers put in, to eight figures. It is valid Python, given `pi`, `sqrt`,
            `exp`, `log` (natural), `tan`, `min` and `max`.
        result:
          anyOf:
          - type: number
          - type: 'null'
          description: The value that the calculation used, in `unit`.
        unit:
          type: string
          description: Empty for a pure number.
      required:
      - subject
      - name
      - description
      - source
      - formula
      - inputs
      - expression
      - result
      - unit
    Remedy:
      type: object
      description: A single change, proved by analysis, that clears a warning and raises no new one.
      properties:
        code:
          type: string
          description: The warning that it clears.
        field:
          type: string
          description: That warning's field.
        changes:
          type: object
          additionalProperties: true
          description: Fields to set, in the request's units. Null means remove the field.
        message:
          type: string
          description: The change and its effect, in words.
        rate:
          type: number
          description: The rate afterwards, in the same unit as `results.rate`.
          x-unit:
            metric: '1'
            us: '1'
        rate_change:
          type: number
          description: The change in the rate, as a fraction of it.
          x-unit:
            metric: '1'
            us: '1'
        status:
          type: string
          enum:
          - ok
          - warning
          - fail
          description: The status afterwards.
      required:
      - code
      - field
      - changes
      - message
      - rate
      - rate_change
      - status
    CompressionAnalysis:
      type: object
      description: What a spring does, and whether it is sound.
      properties:
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: The caller's part number.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: The kind of spring.
        method:
          type: string
          enum:
          - handbook
          - shigley
          - en13906
          description: The method used.
        version:
          type: string
          description: The version of Coilwright that answered.
        status:
          type: string
          enum:
          - ok
          - warning
          - fail
          description: The severity of the worst warning. `info`, and what is accepted, count as `ok`.
        units:
          type: object
          additionalProperties:
            type: string
          description: The answer's unit `system`, and the unit of each kind of quantity.
        material:
          $ref: '#/components/schemas/MaterialUsed'
          description: The material values used.
        results:
          $ref: '#/components/schemas/CompressionResults'
          description: Figures for the spring as a whole.
        points:
          type: array
          items:
            $ref: '#/components/schemas/CompressionPoint'
          description: The working points, in the order given.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Everything found, worst first.
        curve:
          type: array
          items:
            $ref: '#/components/schemas/CompressionPoint'
          description: Load against travel, up to solid or into overstress, if included.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/CheckRow'
          description: Every check made, if included.
        working:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: Every formula used, in order, if included.
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
          description: Ways to clear each warning, if included.
      required:
      - reference
      - family
      - method
      - version
      - status
      - units
      - material
      - results
      - points
      - warnings
    InputError:
      type: object
      description: One fault in the input.
      properties:
        pointer:
          type: string
          description: JSON pointer to the field. For a query parameter, its name after a slash.
        code:
          type: string
          enum:
          - missing
          - unknown_field
          - unknown_value
          - repeated_key
          - wrong_type
          - wrong_unit
          - ambiguous_number
          - out_of_range
          - limit_exceeded
          - conflict
          - impossible_geometry
          description: The kind of fault.
        detail:
          type: string
          description: What is wrong, and what to change.
      required:
      - pointer
      - code
      - detail
    Problem:
      type: object
      description: An error, in the form of RFC 9457.
      properties:
        type:
          type: string
          description: 'Always `about:blank`: the status says what kind of problem this is.'
        title:
          type: string
          description: The status in words.
        status:
          type: integer
          description: The HTTP status.
        detail:
          type: string
          description: What is wrong.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/InputError'
          description: With status 422, every fault, up to 100.
      required:
      - type
      - title
      - status
      - detail
      - errors
    CompressionDesign:
      type: object
      description: A spring for the requirements.
      properties:
        spring:
          $ref: '#/components/schemas/CompressionRequest'
          description: A complete analyze request, in the design request's units.
        analysis:
          $ref: '#/components/schemas/CompressionAnalysis'
          description: The answer to `spring`. In `designs`, its status is `ok`.
      required:
      - spring
      - analysis
    Conflict:
      type: object
      description: A part of the request that stands in the way of every design. Values are in the request's units.
      properties:
        field:
          type: string
          description: JSON pointer to the request field.
        limit:
          anyOf:
          - type: number
          - type: string
          - type: boolean
          - type: array
            items:
              type: number
          - type: array
            items:
              type: string
          - type: 'null'
          description: Its present value. Null if it has none.
        suggested:
          anyOf:
          - type: number
          - type: string
          - type: boolean
          - type: array
            items:
              type: number
          - type: array
            items:
              type: string
          - type: 'null'
          description: The nearest value found with which a design exists. Null means remove it.
        message:
          type: string
          description: The same, in words.
      required:
      - field
      - limit
      - suggested
      - message
    ExcludedMaterial:
      type: object
      description: A material that the search left out.
      properties:
        id:
          type: string
          description: The material's id.
        reason:
          type: string
          description: Why it was left out.
      required:
      - id
      - reason
    CompressionDesignAnswer:
      type: object
      description: The best springs, or what stands in their way.
      properties:
        designs:
          type: array
          items:
            $ref: '#/components/schemas/CompressionDesign'
          description: Best first. No two are of the same wire, twin grades included.
        near_misses:
          type: array
          items:
            $ref: '#/components/schemas/CompressionDesign'
          description: With no design, the closest springs that do not fail and that meet each load within its tolerance.
        conflicts:
          type: array
          items:
            $ref: '#/components/schemas/Conflict'
          description: With no design, single changes after which there is one.
        excluded_materials:
          type: array
          items:
            $ref: '#/components/schemas/ExcludedMaterial'
          description: Materials that were left out, and why.
        notes:
          type: array
          items:
            type: string
          description: Anything else about how the search went.
      required:
      - designs
      - near_misses
      - conflicts
      - excluded_materials
      - notes
    StepValue:
      type: object
      description: A number in a sizing step, in the output units.
      properties:
        name:
          type: string
          description: What the number is.
        value:
          anyOf:
          - type: number
          - type: 'null'
          description: The number, in `unit`.
        unit:
          type: string
          description: Empty for a pure number.
      required:
      - name
      - value
      - unit
    SizingStep:
      type: object
      description: One step of a hand procedure.
      properties:
        title:
          type: string
          description: What the step finds.
        description:
          type: string
          description: The step in words, with its numbers.
        values:
          type: array
          items:
            $ref: '#/components/schemas/StepValue'
          description: The same numbers in full.
      required:
      - title
      - description
      - values
    CompressionSizeAnswer:
      type: object
      description: A hand procedure and the spring that it ends on.
      properties:
        steps:
          type: array
          items:
            $ref: '#/components/schemas/SizingStep'
          description: The steps in order. The last says whether the spring passes.
        spring:
          $ref: '#/components/schemas/CompressionRequest'
          description: A complete analyze request, in the design request's units.
        analysis:
          $ref: '#/components/schemas/CompressionAnalysis'
          description: The answer to `spring`.
      required:
      - steps
      - spring
      - analysis
    Tolerances:
      type: object
      description: What a maker will hold, each as ±. Null where it does not apply, or the table does not reach.
      properties:
        wire_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: On the wire, by the material's standard. In mm or in.
          x-unit:
            metric: mm
            us: in
        coil_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: On the coil diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
        free_length:
          anyOf:
          - type: number
          - type: 'null'
          description: On the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
        free_angle:
          anyOf:
          - type: number
          - type: 'null'
          description: On the angle between a torsion spring's legs. In deg.
          x-unit:
            metric: deg
            us: deg
        loads:
          type: array
          items:
            anyOf:
            - type: number
            - type: 'null'
          description: On the load at each point, in the answer's force unit or, for a torsion spring, its torque
            unit.
          x-unit:
            metric: '1'
            us: '1'
        rate:
          anyOf:
          - type: number
          - type: 'null'
          description: On the rate, in the answer's unit for it.
          x-unit:
            metric: '1'
            us: '1'
        squareness:
          anyOf:
          - type: number
          - type: 'null'
          description: Lean of a ground spring standing on its end. In deg.
          x-unit:
            metric: deg
            us: deg
        squareness_offset:
          anyOf:
          - type: number
          - type: 'null'
          description: The same lean at the top of the spring, e₁. In mm or in.
          x-unit:
            metric: mm
            us: in
        parallelism:
          anyOf:
          - type: number
          - type: 'null'
          description: Between ground ends, across the outer diameter, e₂. In mm or in.
          x-unit:
            metric: mm
            us: in
        loop_angle:
          anyOf:
          - type: number
          - type: 'null'
          description: On the angle between an extension spring's loops. In deg.
          x-unit:
            metric: deg
            us: deg
        body_length:
          anyOf:
          - type: number
          - type: 'null'
          description: On a torsion spring's body length. In mm or in.
          x-unit:
            metric: mm
            us: in
        leg_length_1:
          anyOf:
          - type: number
          - type: 'null'
          description: On the first leg's length. In mm or in.
          x-unit:
            metric: mm
            us: in
        leg_length_2:
          anyOf:
          - type: number
          - type: 'null'
          description: On the second leg's length. In mm or in.
          x-unit:
            metric: mm
            us: in
      required:
      - wire_diameter
      - coil_diameter
      - free_length
      - free_angle
      - loads
      - rate
      - squareness
      - squareness_offset
      - parallelism
      - loop_angle
      - body_length
      - leg_length_1
      - leg_length_2
    Fit:
      type: object
      description: What the spring just clears at its worst-case size and full deflection. Running clearance comes
        on top.
      properties:
        smallest_bore:
          anyOf:
          - type: number
          - type: 'null'
          description: Null if the coil's tolerance or growth is not known. In mm or in.
          x-unit:
            metric: mm
            us: in
        largest_shaft:
          anyOf:
          - type: number
          - type: 'null'
          description: Null if the coil's tolerance is not known. In mm or in.
          x-unit:
            metric: mm
            us: in
      required:
      - smallest_bore
      - largest_shaft
    Contribution:
      type: object
      description: The effect of one tolerance alone.
      properties:
        source:
          type: string
          enum:
          - wire_diameter
          - coil_diameter
          - free_length
          - free_angle
          description: The dimension that strays.
        effect:
          type: number
          description: ± on the figure, in its unit.
          x-unit:
            metric: '1'
            us: '1'
      required:
      - source
      - effect
    Spread:
      type: object
      description: How far a rate or a load strays when the dimensions do. The position is held still.
      properties:
        unit:
          type: string
          description: The unit of every number here.
        nominal:
          type: number
          description: The figure at nominal size.
          x-unit:
            metric: '1'
            us: '1'
        minimum:
          type: number
          description: The figure with every dimension at its softest.
          x-unit:
            metric: '1'
            us: '1'
        maximum:
          type: number
          description: The figure with every dimension at its stiffest.
          x-unit:
            metric: '1'
            us: '1'
        worst_case:
          type: number
          description: ± that covers both of those.
          x-unit:
            metric: '1'
            us: '1'
        root_sum_square:
          type: number
          description: ± to expect if the dimensions stray independently.
          x-unit:
            metric: '1'
            us: '1'
        largest_contributor:
          type: string
          enum:
          - wire_diameter
          - coil_diameter
          - free_length
          - free_angle
          description: The tolerance to tighten first.
        contributions:
          type: array
          items:
            $ref: '#/components/schemas/Contribution'
          description: Each tolerance's effect, largest first.
      required:
      - unit
      - nominal
      - minimum
      - maximum
      - worst_case
      - root_sum_square
      - largest_contributor
      - contributions
    Spreads:
      type: object
      description: The spread of the rate and of each load.
      properties:
        rate:
          $ref: '#/components/schemas/Spread'
          description: From the wire and coil diameters.
        loads:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/Spread'
            - type: 'null'
          description: One for each point, with the free length or angle as well. Null for a load below the initial
            tension.
      required:
      - rate
      - loads
    ToleranceStudy:
      type: object
      description: How far a made spring may stray.
      properties:
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: The caller's part number.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: The kind of spring.
        version:
          type: string
          description: The version of Coilwright that answered.
        status:
          type: string
          enum:
          - ok
          - warning
          - fail
          description: The status of the spring's analysis, held to these tables.
        standard:
          type: string
          enum:
          - commercial
          - en
          description: The tables used.
        grade:
          anyOf:
          - type: integer
          - type: 'null'
          description: The European grade. Null for `commercial`.
        units:
          type: object
          additionalProperties:
            type: string
          description: The answer's unit `system`, and the unit of each kind of quantity.
        tolerances:
          $ref: '#/components/schemas/Tolerances'
          description: What a maker will hold.
        fit:
          $ref: '#/components/schemas/Fit'
          description: The bore and the shaft that the worst spring still clears.
        spread:
          anyOf:
          - $ref: '#/components/schemas/Spreads'
          - type: 'null'
          description: Null if the coil's tolerance is not known.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: The analysis's warnings, and cautions about the tolerances.
      required:
      - reference
      - family
      - version
      - status
      - standard
      - grade
      - units
      - tolerances
      - fit
      - spread
      - warnings
    Operation:
      type: object
      description: A step in making the spring.
      properties:
        name:
          type: string
          enum:
          - coiling
          - stress_relief
          - grinding
          - end_forming
          - peening
          - presetting
          - finish
          - age_hardening
          - hydrogen_bake
          - hardening
          description: The operation, as `prices.operations` names it.
        reason:
          type: string
          description: Why this spring needs it.
        temperature:
          anyOf:
          - type: array
            items:
              type: number
          - type: 'null'
          description: Least and most, for a heat treatment on record. In °C or °F.
          x-unit:
            metric: °C
            us: °F
        minutes:
          anyOf:
          - type: array
            items:
              type: number
          - type: 'null'
          description: Least and most time at that temperature.
          x-unit:
            metric: '1'
            us: '1'
      required:
      - name
      - reason
      - temperature
      - minutes
    CostDriver:
      type: object
      description: Something about the spring that raises its price.
      properties:
        code:
          type: string
          enum:
          - special_ends
          - long_legs
          - extreme_index
          - tight_tolerances
          - wire_not_stock
          - shaped_wire
          - double_torsion
          - shaped_coil
          description: The kind of driver.
        field:
          type: string
          description: JSON pointer to the request field behind it.
        message:
          type: string
          description: Why it costs more, and what would cost less.
      required:
      - code
      - field
      - message
    OperationCost:
      type: object
      description: One operation's part of a quantity's cost.
      properties:
        name:
          type: string
          enum:
          - coiling
          - stress_relief
          - grinding
          - end_forming
          - peening
          - presetting
          - finish
          - age_hardening
          - hydrogen_bake
          - hardening
          description: The operation.
        setup:
          type: number
          description: Its set-up charge.
        pieces:
          type: number
          description: Its charge for all the springs.
      required:
      - name
      - setup
      - pieces
    Cost:
      type: object
      description: Money, in the caller's currency. Each line is rounded half up, and every sum is of rounded lines.
      properties:
        wire:
          type: number
          description: The wire to buy, with scrap.
        setup:
          type: number
          description: All set-up charges, those of `operations` included.
        pieces:
          type: number
          description: All charges by the piece, those of `operations` included.
        operations:
          type: array
          items:
            $ref: '#/components/schemas/OperationCost'
          description: The priced operations' shares of `setup` and `pieces`.
        subtotal:
          type: number
          description: '`wire` + `setup` + `pieces`.'
        margin:
          type: number
          description: What the margin or markup adds.
        total:
          type: number
          description: '`subtotal` + `margin`.'
        each:
          type: number
          description: '`total` over the quantity, to two more decimals.'
      required:
      - wire
      - setup
      - pieces
      - operations
      - subtotal
      - margin
      - total
      - each
    QuantityBreak:
      type: object
      description: One of the quantities asked for.
      properties:
        quantity:
          type: integer
          description: How many springs.
        mass:
          type: number
          description: Mass of the finished springs. In g or lb.
          x-unit:
            metric: g
            us: lb
        wire_length_to_buy:
          type: number
          description: Length of wire, with scrap. In mm or in.
          x-unit:
            metric: mm
            us: in
        wire_mass_to_buy:
          type: number
          description: Mass of wire, with scrap. In g or lb.
          x-unit:
            metric: g
            us: lb
        cost:
          anyOf:
          - $ref: '#/components/schemas/Cost'
          - type: 'null'
          description: Null without `prices`.
      required:
      - quantity
      - mass
      - wire_length_to_buy
      - wire_mass_to_buy
      - cost
    Quote:
      type: object
      description: The wire, the operations and the cost of a spring.
      properties:
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: The caller's part number.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: The kind of spring.
        version:
          type: string
          description: The version of Coilwright that answered.
        status:
          type: string
          enum:
          - ok
          - warning
          - fail
          description: The status of the spring's analysis, so that a bad spring is not quoted unawares.
        units:
          type: object
          additionalProperties:
            type: string
          description: The answer's unit `system`, and the unit of each kind of quantity.
        wire_length:
          type: number
          description: Wire in one spring, with its legs or hooks. In mm or in.
          x-unit:
            metric: mm
            us: in
        mass:
          type: number
          description: Mass of one spring. In g or lb.
          x-unit:
            metric: g
            us: lb
        mass_per_thousand:
          type: number
          description: Mass of 1,000 springs. In g or lb.
          x-unit:
            metric: g
            us: lb
        scrap_fraction:
          type: number
          description: Wire bought beyond what is used, as a fraction of what is used.
          x-unit:
            metric: '1'
            us: '1'
        wire_is_stock:
          type: boolean
          description: Whether the wire is on a stock list for the material.
        operations:
          type: array
          items:
            $ref: '#/components/schemas/Operation'
          description: What the maker must do, in order.
        cost_drivers:
          type: array
          items:
            $ref: '#/components/schemas/CostDriver'
          description: What makes this spring more expensive than a plain one.
        currency:
          anyOf:
          - type: string
          - type: 'null'
          description: The caller's currency, echoed.
        quantities:
          type: array
          items:
            $ref: '#/components/schemas/QuantityBreak'
          description: One entry for each quantity, in the order given.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: The analysis's warnings, and what the quote assumed.
      required:
      - reference
      - family
      - version
      - status
      - units
      - wire_length
      - mass
      - mass_per_thousand
      - scrap_fraction
      - wire_is_stock
      - operations
      - cost_drivers
      - currency
      - quantities
      - warnings
    ColumnReading:
      type: object
      description: How one column was read.
      properties:
        letter:
          type: string
          description: The column's letter in a spreadsheet.
        header:
          type: string
          description: Its header.
        field:
          anyOf:
          - type: string
          - type: 'null'
          description: The field that it gave. Null if it was only carried through.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          description: The unit of its bare numbers. Null if they have none, or each row's `units` say.
        note:
          anyOf:
          - type: string
          - type: 'null'
          description: Why it was or was not read, where its header does not show it.
      required:
      - letter
      - header
      - field
      - unit
      - note
    TableReading:
      type: object
      description: How the file was read.
      properties:
        format:
          type: string
          enum:
          - csv
          - xlsx
          - xls
          - ods
          - json
          description: The kind of file.
        sheet:
          anyOf:
          - type: string
          - type: 'null'
          description: The sheet of a workbook.
        encoding:
          anyOf:
          - type: string
          - type: 'null'
          description: The character set of a text file.
        delimiter:
          anyOf:
          - type: string
          - type: 'null'
          description: The delimiter of a text file.
        decimal_mark:
          anyOf:
          - type: string
          - type: 'null'
          description: '`point` or `comma`. Null if the numbers that are text show neither, or both.'
        header_row:
          type: integer
          description: The row that heads the columns.
        skipped_rows:
          type: array
          items:
            type: integer
          description: 'Rows that are neither blank nor springs: titles, units, totals and repeated headers.'
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ColumnReading'
          description: Every column, in order.
        notes:
          type: array
          items:
            type: string
          description: Anything else to know about the reading.
      required:
      - format
      - sheet
      - encoding
      - delimiter
      - decimal_mark
      - header_row
      - skipped_rows
      - columns
      - notes
    BatchSummary:
      type: object
      description: The batch in counts.
      properties:
        total:
          type: integer
          description: Springs in the batch.
        ok:
          type: integer
          description: Springs with the status `ok`.
        warning:
          type: integer
          description: Springs with the status `warning`.
        fail:
          type: integer
          description: Springs with the status `fail`.
        invalid:
          type: integer
          description: Springs with a problem in place of an answer.
        unknown_columns:
          type: array
          items:
            type: string
          description: Headers of the columns that gave no field.
        table:
          anyOf:
          - $ref: '#/components/schemas/TableReading'
          - type: 'null'
          description: How the file was read. Null for JSON.
      required:
      - total
      - ok
      - warning
      - fail
      - invalid
      - unknown_columns
      - table
    ItemError:
      type: object
      description: One fault in one spring. For a table, it says where.
      properties:
        pointer:
          type: string
          description: JSON pointer to the field. For a query parameter, its name after a slash.
        code:
          type: string
          enum:
          - missing
          - unknown_field
          - unknown_value
          - repeated_key
          - wrong_type
          - wrong_unit
          - ambiguous_number
          - out_of_range
          - limit_exceeded
          - conflict
          - impossible_geometry
          description: The kind of fault.
        detail:
          type: string
          description: What is wrong, and what to change.
        row:
          type: integer
          description: The row, as a spreadsheet numbers it.
        column:
          type: string
          description: The column's header, if a column is at fault.
        cell:
          type: string
          description: The cell's address, such as `C7`, if a column is at fault.
      required:
      - pointer
      - code
      - detail
    ItemProblem:
      type: object
      description: What the operation would answer for this spring.
      properties:
        type:
          type: string
          description: 'Always `about:blank`: the status says what kind of problem this is.'
        title:
          type: string
          description: The status in words.
        status:
          type: integer
          description: The HTTP status.
        detail:
          type: string
          description: What is wrong.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/ItemError'
          description: Every fault, up to 100.
      required:
      - type
      - title
      - status
      - detail
      - errors
    CompressionBatchResult:
      type: object
      description: One spring's answer, or else its problem.
      properties:
        index:
          type: integer
          description: The spring's position in the batch, from 0.
        row:
          type: integer
          description: For a table, its row as a spreadsheet numbers it.
        reference:
          type: string
          description: With a problem, the spring's part number if it has one.
        analysis:
          $ref: '#/components/schemas/CompressionAnalysis'
          description: The answer of analyze.
        tolerances:
          $ref: '#/components/schemas/ToleranceStudy'
          description: The answer of tolerances.
        quote:
          $ref: '#/components/schemas/Quote'
          description: The answer of quote.
        design:
          $ref: '#/components/schemas/CompressionDesignAnswer'
          description: The answer of design.
        problem:
          $ref: '#/components/schemas/ItemProblem'
          description: Why there is no answer.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: With `show_requests`, the family as which a table's row was read.
        request:
          type: object
          additionalProperties: true
          description: With `show_requests`, what was read from the row, with the defaults.
      required:
      - index
    CompressionBatchAnswer:
      type: object
      description: An answer for every spring.
      properties:
        summary:
          $ref: '#/components/schemas/BatchSummary'
          description: The counts, and how a file was read.
        items:
          type: array
          items:
            $ref: '#/components/schemas/CompressionBatchResult'
          description: One for each spring, in the order sent.
      required:
      - summary
      - items
    MatchSummary:
      type: object
      description: The list in counts.
      properties:
        total:
          type: integer
          description: Springs in the list.
        ok:
          type: integer
          description: Matches with the status `ok`.
        warning:
          type: integer
          description: Matches with the status `warning`.
        invalid:
          type: integer
          description: Springs that could not be judged.
        unknown_columns:
          type: array
          items:
            type: string
          description: Headers of the columns that gave no field.
        table:
          anyOf:
          - $ref: '#/components/schemas/TableReading'
          - type: 'null'
          description: How the file was read. Null for JSON.
      required:
      - total
      - ok
      - warning
      - invalid
      - unknown_columns
      - table
    CompressionMatch:
      type: object
      description: A listed spring that meets the need.
      properties:
        index:
          type: integer
          description: Its position in the list, from 0.
        row:
          type: integer
          description: For a table, its row as a spreadsheet numbers it.
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: Its part number.
        miss:
          type: number
          description: The most by which it misses a required load or rate, as a fraction of that.
          x-unit:
            metric: '1'
            us: '1'
        spring:
          $ref: '#/components/schemas/CompressionRequest'
          description: 'An analyze request: the listed spring, under the need''s loads and conditions.'
        analysis:
          $ref: '#/components/schemas/CompressionAnalysis'
          description: The answer to `spring`, whose status is `ok` or `warning`.
      required:
      - index
      - reference
      - miss
      - spring
      - analysis
    CompressionMatchAnswer:
      type: object
      description: The listed springs that meet the need, and those that could not be judged.
      properties:
        summary:
          $ref: '#/components/schemas/MatchSummary'
          description: The counts, and how a file was read.
        matches:
          type: array
          items:
            $ref: '#/components/schemas/CompressionMatch'
          description: '`ok` first, and then nearest first.'
        problems:
          type: array
          items:
            $ref: '#/components/schemas/CompressionBatchResult'
          description: Each spring that could not be judged, with its problem.
      required:
      - summary
      - matches
      - problems
    ExtensionResults:
      type: object
      description: Figures for an extension spring. Those for hooks are null if it has none.
      properties:
        wire_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Wire diameter. Null for wire that is not round. In mm or in.
          x-unit:
            metric: mm
            us: in
        mean_diameter:
          type: number
          description: Mean coil diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        outer_diameter:
          type: number
          description: Outer diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        inner_diameter:
          type: number
          description: Inner diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        spring_index:
          type: number
          description: Mean diameter over the wire's radial size.
          x-unit:
            metric: '1'
            us: '1'
        active_coils:
          type: number
          description: Coils that deflect.
          x-unit:
            metric: '1'
            us: '1'
        stress_correction_factor:
          type: number
          description: Corrected stress over uncorrected stress.
          x-unit:
            metric: '1'
            us: '1'
        allowable_stress:
          type: number
          description: Stress allowed in the coils at the working points. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: The least over the points, hooks and bends, with positions also held cold. Null with no load.
          x-unit:
            metric: '1'
            us: '1'
        wire_length:
          type: number
          description: Length of wire in the spring, with its ends. In mm or in.
          x-unit:
            metric: mm
            us: in
        mass:
          type: number
          description: Mass of one spring. In g or lb.
          x-unit:
            metric: g
            us: lb
        natural_frequency:
          type: number
          description: Lowest frequency at which the coils surge. In Hz.
          x-unit:
            metric: Hz
            us: Hz
        fatigue:
          anyOf:
          - $ref: '#/components/schemas/Fatigue'
          - type: 'null'
          description: The fatigue check. Null for a static spring, or with no working point.
        rate:
          type: number
          description: Force per unit of deflection. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
        body_coils:
          type: number
          description: Coils in the close-wound body.
          x-unit:
            metric: '1'
            us: '1'
        body_length:
          type: number
          description: Length of the body with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
        free_length:
          type: number
          description: Length inside the hooks with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
        hook_height:
          type: number
          description: Length that each end adds to the body. In mm or in.
          x-unit:
            metric: mm
            us: in
        hook_radius:
          anyOf:
          - type: number
          - type: 'null'
          description: Mean radius of the hook. In mm or in.
          x-unit:
            metric: mm
            us: in
        bend_radius:
          anyOf:
          - type: number
          - type: 'null'
          description: Mean radius of the bend from the body into the hook. In mm or in.
          x-unit:
            metric: mm
            us: in
        initial_tension:
          type: number
          description: Force at which the coils begin to part. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        initial_tension_range:
          type: array
          items:
            type: number
          description: Least and most that can be wound reliably. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        initial_stress:
          type: number
          description: Uncorrected stress that the initial tension causes. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        allowable_hook_bending_stress:
          anyOf:
          - type: number
          - type: 'null'
          description: Bending stress allowed in the hook. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        allowable_hook_torsion_stress:
          anyOf:
          - type: number
          - type: 'null'
          description: Shear stress allowed in the bend. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        max_safe_force:
          type: number
          description: Force at which the body or a hook reaches its allowable. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        max_safe_deflection:
          type: number
          description: Deflection at that force. In mm or in.
          x-unit:
            metric: mm
            us: in
      required:
      - wire_diameter
      - mean_diameter
      - outer_diameter
      - inner_diameter
      - spring_index
      - active_coils
      - stress_correction_factor
      - allowable_stress
      - safety_factor
      - wire_length
      - mass
      - natural_frequency
      - fatigue
      - rate
      - body_coils
      - body_length
      - free_length
      - hook_height
      - hook_radius
      - bend_radius
      - initial_tension
      - initial_tension_range
      - initial_stress
      - allowable_hook_bending_stress
      - allowable_hook_torsion_stress
      - max_safe_force
      - max_safe_deflection
    ExtensionPoint:
      type: object
      description: An extension spring at one position. The body's stress is never below that of the initial tension.
      properties:
        force:
          type: number
          description: Axial force. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        deflection:
          type: number
          description: Movement from the free length. In mm or in.
          x-unit:
            metric: mm
            us: in
        length:
          anyOf:
          - type: number
          - type: 'null'
          description: Length of the spring. Null if the free length is not known. In mm or in.
          x-unit:
            metric: mm
            us: in
        stress:
          type: number
          description: The stress in the coils that the method judges. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        uncorrected_stress:
          type: number
          description: Stress as in a straight bar. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        corrected_stress:
          type: number
          description: Stress with the correction factor. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        energy:
          type: number
          description: Work done to reach this point from free. In J or in·lbf.
          x-unit:
            metric: J
            us: in·lbf
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: Allowable over stress, at the weakest place; below 1 past solid. Null with no load.
          x-unit:
            metric: '1'
            us: '1'
        zone:
          type: string
          enum:
          - safe
          - marginal
          - overstressed
          description: '`overstressed` below a factor of 1, `marginal` below `min_safety_factor`.'
        hook_bending_stress:
          anyOf:
          - type: number
          - type: 'null'
          description: Bending and tension at the side of the hook. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        hook_torsion_stress:
          anyOf:
          - type: number
          - type: 'null'
          description: Shear in the bend from the body into the hook. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        body_safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: Safety factor of the body. Null with no stress.
          x-unit:
            metric: '1'
            us: '1'
        hook_bending_safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: Safety factor of the hook in bending.
          x-unit:
            metric: '1'
            us: '1'
        hook_torsion_safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: Safety factor of the bend in torsion.
          x-unit:
            metric: '1'
            us: '1'
      required:
      - force
      - deflection
      - length
      - stress
      - uncorrected_stress
      - corrected_stress
      - energy
      - safety_factor
      - zone
      - hook_bending_stress
      - hook_torsion_stress
      - body_safety_factor
      - hook_bending_safety_factor
      - hook_torsion_safety_factor
    ExtensionAnalysis:
      type: object
      description: What a spring does, and whether it is sound.
      properties:
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: The caller's part number.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: The kind of spring.
        method:
          type: string
          enum:
          - handbook
          - shigley
          - en13906
          description: The method used.
        version:
          type: string
          description: The version of Coilwright that answered.
        status:
          type: string
          enum:
          - ok
          - warning
          - fail
          description: The severity of the worst warning. `info`, and what is accepted, count as `ok`.
        units:
          type: object
          additionalProperties:
            type: string
          description: The answer's unit `system`, and the unit of each kind of quantity.
        material:
          $ref: '#/components/schemas/MaterialUsed'
          description: The material values used.
        results:
          $ref: '#/components/schemas/ExtensionResults'
          description: Figures for the spring as a whole.
        points:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionPoint'
          description: The working points, in the order given.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Everything found, worst first.
        curve:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionPoint'
          description: Load against travel, up to solid or into overstress, if included.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/CheckRow'
          description: Every check made, if included.
        working:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: Every formula used, in order, if included.
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
          description: Ways to clear each warning, if included.
      required:
      - reference
      - family
      - method
      - version
      - status
      - units
      - material
      - results
      - points
      - warnings
    ExtensionDesign:
      type: object
      description: A spring for the requirements.
      properties:
        spring:
          $ref: '#/components/schemas/ExtensionRequest'
          description: A complete analyze request, in the design request's units.
        analysis:
          $ref: '#/components/schemas/ExtensionAnalysis'
          description: The answer to `spring`. In `designs`, its status is `ok`.
      required:
      - spring
      - analysis
    ExtensionDesignAnswer:
      type: object
      description: The best springs, or what stands in their way.
      properties:
        designs:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionDesign'
          description: Best first. No two are of the same wire, twin grades included.
        near_misses:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionDesign'
          description: With no design, the closest springs that do not fail and that meet each load within its tolerance.
        conflicts:
          type: array
          items:
            $ref: '#/components/schemas/Conflict'
          description: With no design, single changes after which there is one.
        excluded_materials:
          type: array
          items:
            $ref: '#/components/schemas/ExcludedMaterial'
          description: Materials that were left out, and why.
        notes:
          type: array
          items:
            type: string
          description: Anything else about how the search went.
      required:
      - designs
      - near_misses
      - conflicts
      - excluded_materials
      - notes
    ExtensionBatchResult:
      type: object
      description: One spring's answer, or else its problem.
      properties:
        index:
          type: integer
          description: The spring's position in the batch, from 0.
        row:
          type: integer
          description: For a table, its row as a spreadsheet numbers it.
        reference:
          type: string
          description: With a problem, the spring's part number if it has one.
        analysis:
          $ref: '#/components/schemas/ExtensionAnalysis'
          description: The answer of analyze.
        tolerances:
          $ref: '#/components/schemas/ToleranceStudy'
          description: The answer of tolerances.
        quote:
          $ref: '#/components/schemas/Quote'
          description: The answer of quote.
        design:
          $ref: '#/components/schemas/ExtensionDesignAnswer'
          description: The answer of design.
        problem:
          $ref: '#/components/schemas/ItemProblem'
          description: Why there is no answer.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: With `show_requests`, the family as which a table's row was read.
        request:
          type: object
          additionalProperties: true
          description: With `show_requests`, what was read from the row, with the defaults.
      required:
      - index
    ExtensionBatchAnswer:
      type: object
      description: An answer for every spring.
      properties:
        summary:
          $ref: '#/components/schemas/BatchSummary'
          description: The counts, and how a file was read.
        items:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionBatchResult'
          description: One for each spring, in the order sent.
      required:
      - summary
      - items
    ExtensionMatch:
      type: object
      description: A listed spring that meets the need.
      properties:
        index:
          type: integer
          description: Its position in the list, from 0.
        row:
          type: integer
          description: For a table, its row as a spreadsheet numbers it.
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: Its part number.
        miss:
          type: number
          description: The most by which it misses a required load or rate, as a fraction of that.
          x-unit:
            metric: '1'
            us: '1'
        spring:
          $ref: '#/components/schemas/ExtensionRequest'
          description: 'An analyze request: the listed spring, under the need''s loads and conditions.'
        analysis:
          $ref: '#/components/schemas/ExtensionAnalysis'
          description: The answer to `spring`, whose status is `ok` or `warning`.
      required:
      - index
      - reference
      - miss
      - spring
      - analysis
    ExtensionMatchAnswer:
      type: object
      description: The listed springs that meet the need, and those that could not be judged.
      properties:
        summary:
          $ref: '#/components/schemas/MatchSummary'
          description: The counts, and how a file was read.
        matches:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionMatch'
          description: '`ok` first, and then nearest first.'
        problems:
          type: array
          items:
            $ref: '#/components/schemas/ExtensionBatchResult'
          description: Each spring that could not be judged, with its problem.
      required:
      - summary
      - matches
      - problems
    TorsionPoint:
      type: object
      description: A torsion spring at one angle. With two sections, each size and stress is that of the worse one.
      properties:
        torque:
          type: number
          description: Torque of all sections together. In N·mm or lbf·in.
          x-unit:
            metric: N·mm
            us: lbf·in
        angle:
          type: number
          description: Angle that the legs have moved from free. In deg.
          x-unit:
            metric: deg
            us: deg
        force:
          anyOf:
          - type: number
          - type: 'null'
          description: Force at the moment arm. Null without one. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        stress:
          type: number
          description: The stress in the coils that the method judges. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        uncorrected_stress:
          type: number
          description: Stress as in a straight bar. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        corrected_stress:
          type: number
          description: Stress with the correction factor. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        energy:
          type: number
          description: Work done to reach this point from free. In J or in·lbf.
          x-unit:
            metric: J
            us: in·lbf
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: Allowable over stress, at the weakest place; below 1 past solid. Null with no load.
          x-unit:
            metric: '1'
            us: '1'
        zone:
          type: string
          enum:
          - safe
          - marginal
          - overstressed
          description: '`overstressed` below a factor of 1, `marginal` below `min_safety_factor`.'
        leg_bend_stress:
          anyOf:
          - type: number
          - type: 'null'
          description: Stress in a leg's bend, under the whole torque. Null with no radius. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        inner_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Inner diameter. Null if the coil has been unwound straight. In mm or in.
          x-unit:
            metric: mm
            us: in
        inner_diameter_estimate:
          anyOf:
          - type: number
          - type: 'null'
          description: The handbook's slightly larger estimate. Null with it. In mm or in.
          x-unit:
            metric: mm
            us: in
        outer_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Outer diameter. Null if the coil has been unwound straight. In mm or in.
          x-unit:
            metric: mm
            us: in
        body_length:
          type: number
          description: Length of one section's body. In mm or in.
          x-unit:
            metric: mm
            us: in
        total_body_length:
          type: number
          description: Length of all sections' bodies together. In mm or in.
          x-unit:
            metric: mm
            us: in
        shaft_clearance:
          anyOf:
          - type: number
          - type: 'null'
          description: Inner diameter less the shaft's. In mm or in.
          x-unit:
            metric: mm
            us: in
      required:
      - torque
      - angle
      - force
      - stress
      - uncorrected_stress
      - corrected_stress
      - energy
      - safety_factor
      - zone
      - leg_bend_stress
      - inner_diameter
      - inner_diameter_estimate
      - outer_diameter
      - body_length
      - total_body_length
      - shaft_clearance
    SectionResults:
      type: object
      description: One section of a double torsion spring.
      properties:
        wire_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Wire diameter. Null for wire that is not round. In mm or in.
          x-unit:
            metric: mm
            us: in
        mean_diameter:
          type: number
          description: Mean coil diameter with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
        spring_index:
          type: number
          description: Mean diameter over the wire's radial size.
          x-unit:
            metric: '1'
            us: '1'
        body_coils:
          type: number
          description: Coils in the body.
          x-unit:
            metric: '1'
            us: '1'
        active_coils:
          type: number
          description: Body coils, and what the legs add.
          x-unit:
            metric: '1'
            us: '1'
        body_length:
          type: number
          description: Length of the body with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
        rate:
          type: number
          description: This section's share of the rate. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
      required:
      - wire_diameter
      - mean_diameter
      - spring_index
      - body_coils
      - active_coils
      - body_length
      - rate
    TorsionResults:
      type: object
      description: Figures for a torsion spring. Sizes are the first section's; rates, torques and mass are totals.
      properties:
        wire_diameter:
          anyOf:
          - type: number
          - type: 'null'
          description: Wire diameter. Null for wire that is not round. In mm or in.
          x-unit:
            metric: mm
            us: in
        mean_diameter:
          type: number
          description: Mean coil diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        outer_diameter:
          type: number
          description: Outer diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        inner_diameter:
          type: number
          description: Inner diameter of the free spring. In mm or in.
          x-unit:
            metric: mm
            us: in
        spring_index:
          type: number
          description: Mean diameter over the wire's radial size.
          x-unit:
            metric: '1'
            us: '1'
        active_coils:
          type: number
          description: Coils that deflect.
          x-unit:
            metric: '1'
            us: '1'
        stress_correction_factor:
          type: number
          description: Corrected stress over uncorrected stress.
          x-unit:
            metric: '1'
            us: '1'
        allowable_stress:
          type: number
          description: Stress allowed in the coils at the working points. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        safety_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: The least over the points, hooks and bends, with positions also held cold. Null with no load.
          x-unit:
            metric: '1'
            us: '1'
        wire_length:
          type: number
          description: Length of wire in the spring, with its ends. In mm or in.
          x-unit:
            metric: mm
            us: in
        mass:
          type: number
          description: Mass of one spring. In g or lb.
          x-unit:
            metric: g
            us: lb
        natural_frequency:
          type: number
          description: Lowest frequency at which the coils surge. In Hz.
          x-unit:
            metric: Hz
            us: Hz
        fatigue:
          anyOf:
          - $ref: '#/components/schemas/Fatigue'
          - type: 'null'
          description: The fatigue check. Null for a static spring, or with no working point.
        rate:
          type: number
          description: Torque per degree. In N·mm/deg or lbf·in/deg.
          x-unit:
            metric: N·mm/deg
            us: lbf·in/deg
        rate_per_turn:
          type: number
          description: Torque per turn. In N·mm/turn or lbf·in/turn.
          x-unit:
            metric: N·mm/turn
            us: lbf·in/turn
        rate_per_radian:
          type: number
          description: Torque per radian. In N·mm/rad or lbf·in/rad.
          x-unit:
            metric: N·mm/rad
            us: lbf·in/rad
        rate_model:
          type: string
          enum:
          - friction
          - frictionless
          - shear_modulus
          description: The rate model used.
        body_coils:
          type: number
          description: Coils in the body.
          x-unit:
            metric: '1'
            us: '1'
        body_length:
          type: number
          description: Length of the body with no load. In mm or in.
          x-unit:
            metric: mm
            us: in
        free_angle:
          type: number
          description: The fraction of a turn in the body coils, as an angle. In deg.
          x-unit:
            metric: deg
            us: deg
        max_safe_torque:
          type: number
          description: Torque at the allowable stress, or where the coil grips the shaft or the bore if sooner.
            In N·mm or lbf·in.
          x-unit:
            metric: N·mm
            us: lbf·in
        max_safe_angle:
          type: number
          description: Angle at that torque. In deg.
          x-unit:
            metric: deg
            us: deg
        at_max_angle:
          anyOf:
          - $ref: '#/components/schemas/TorsionPoint'
          - type: 'null'
          description: The spring wound to `max_angle`, if that was given.
        second_section:
          anyOf:
          - $ref: '#/components/schemas/SectionResults'
          - type: 'null'
          description: The second section, if it differs from the first.
      required:
      - wire_diameter
      - mean_diameter
      - outer_diameter
      - inner_diameter
      - spring_index
      - active_coils
      - stress_correction_factor
      - allowable_stress
      - safety_factor
      - wire_length
      - mass
      - natural_frequency
      - fatigue
      - rate
      - rate_per_turn
      - rate_per_radian
      - rate_model
      - body_coils
      - body_length
      - free_angle
      - max_safe_torque
      - max_safe_angle
      - at_max_angle
      - second_section
    TorsionAnalysis:
      type: object
      description: What a spring does, and whether it is sound.
      properties:
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: The caller's part number.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: The kind of spring.
        method:
          type: string
          enum:
          - handbook
          - shigley
          - en13906
          description: The method used.
        version:
          type: string
          description: The version of Coilwright that answered.
        status:
          type: string
          enum:
          - ok
          - warning
          - fail
          description: The severity of the worst warning. `info`, and what is accepted, count as `ok`.
        units:
          type: object
          additionalProperties:
            type: string
          description: The answer's unit `system`, and the unit of each kind of quantity.
        material:
          $ref: '#/components/schemas/MaterialUsed'
          description: The material values used.
        results:
          $ref: '#/components/schemas/TorsionResults'
          description: Figures for the spring as a whole.
        points:
          type: array
          items:
            $ref: '#/components/schemas/TorsionPoint'
          description: The working points, in the order given.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Everything found, worst first.
        curve:
          type: array
          items:
            $ref: '#/components/schemas/TorsionPoint'
          description: Load against travel, up to solid or into overstress, if included.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/CheckRow'
          description: Every check made, if included.
        working:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: Every formula used, in order, if included.
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
          description: Ways to clear each warning, if included.
      required:
      - reference
      - family
      - method
      - version
      - status
      - units
      - material
      - results
      - points
      - warnings
    TorsionDesign:
      type: object
      description: A spring for the requirements.
      properties:
        spring:
          $ref: '#/components/schemas/TorsionRequest'
          description: A complete analyze request, in the design request's units.
        analysis:
          $ref: '#/components/schemas/TorsionAnalysis'
          description: The answer to `spring`. In `designs`, its status is `ok`.
      required:
      - spring
      - analysis
    TorsionDesignAnswer:
      type: object
      description: The best springs, or what stands in their way.
      properties:
        designs:
          type: array
          items:
            $ref: '#/components/schemas/TorsionDesign'
          description: Best first. No two are of the same wire, twin grades included.
        near_misses:
          type: array
          items:
            $ref: '#/components/schemas/TorsionDesign'
          description: With no design, the closest springs that do not fail and that meet each load within its tolerance.
        conflicts:
          type: array
          items:
            $ref: '#/components/schemas/Conflict'
          description: With no design, single changes after which there is one.
        excluded_materials:
          type: array
          items:
            $ref: '#/components/schemas/ExcludedMaterial'
          description: Materials that were left out, and why.
        notes:
          type: array
          items:
            type: string
          description: Anything else about how the search went.
      required:
      - designs
      - near_misses
      - conflicts
      - excluded_materials
      - notes
    TorsionSizeAnswer:
      type: object
      description: A hand procedure and the spring that it ends on.
      properties:
        steps:
          type: array
          items:
            $ref: '#/components/schemas/SizingStep'
          description: The steps in order. The last says whether the spring passes.
        spring:
          $ref: '#/components/schemas/TorsionRequest'
          description: A complete analyze request, in the design request's units.
        analysis:
          $ref: '#/components/schemas/TorsionAnalysis'
          description: The answer to `spring`.
      required:
      - steps
      - spring
      - analysis
    TorsionBatchResult:
      type: object
      description: One spring's answer, or else its problem.
      properties:
        index:
          type: integer
          description: The spring's position in the batch, from 0.
        row:
          type: integer
          description: For a table, its row as a spreadsheet numbers it.
        reference:
          type: string
          description: With a problem, the spring's part number if it has one.
        analysis:
          $ref: '#/components/schemas/TorsionAnalysis'
          description: The answer of analyze.
        tolerances:
          $ref: '#/components/schemas/ToleranceStudy'
          description: The answer of tolerances.
        quote:
          $ref: '#/components/schemas/Quote'
          description: The answer of quote.
        design:
          $ref: '#/components/schemas/TorsionDesignAnswer'
          description: The answer of design.
        problem:
          $ref: '#/components/schemas/ItemProblem'
          description: Why there is no answer.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: With `show_requests`, the family as which a table's row was read.
        request:
          type: object
          additionalProperties: true
          description: With `show_requests`, what was read from the row, with the defaults.
      required:
      - index
    TorsionBatchAnswer:
      type: object
      description: An answer for every spring.
      properties:
        summary:
          $ref: '#/components/schemas/BatchSummary'
          description: The counts, and how a file was read.
        items:
          type: array
          items:
            $ref: '#/components/schemas/TorsionBatchResult'
          description: One for each spring, in the order sent.
      required:
      - summary
      - items
    TorsionMatch:
      type: object
      description: A listed spring that meets the need.
      properties:
        index:
          type: integer
          description: Its position in the list, from 0.
        row:
          type: integer
          description: For a table, its row as a spreadsheet numbers it.
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: Its part number.
        miss:
          type: number
          description: The most by which it misses a required load or rate, as a fraction of that.
          x-unit:
            metric: '1'
            us: '1'
        spring:
          $ref: '#/components/schemas/TorsionRequest'
          description: 'An analyze request: the listed spring, under the need''s loads and conditions.'
        analysis:
          $ref: '#/components/schemas/TorsionAnalysis'
          description: The answer to `spring`, whose status is `ok` or `warning`.
      required:
      - index
      - reference
      - miss
      - spring
      - analysis
    TorsionMatchAnswer:
      type: object
      description: The listed springs that meet the need, and those that could not be judged.
      properties:
        summary:
          $ref: '#/components/schemas/MatchSummary'
          description: The counts, and how a file was read.
        matches:
          type: array
          items:
            $ref: '#/components/schemas/TorsionMatch'
          description: '`ok` first, and then nearest first.'
        problems:
          type: array
          items:
            $ref: '#/components/schemas/TorsionBatchResult'
          description: Each spring that could not be judged, with its problem.
      required:
      - summary
      - matches
      - problems
    SetResults:
      type: object
      description: Figures for the set as a whole.
      properties:
        rate:
          type: number
          description: The rate at first contact. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
        free_length:
          type: number
          description: Length with no load, over the seats. In mm or in.
          x-unit:
            metric: mm
            us: in
        solid_length:
          anyOf:
          - type: number
          - type: 'null'
          description: Where it can close no further. Null if a member's limit is not known. In mm or in.
          x-unit:
            metric: mm
            us: in
        solid_force:
          anyOf:
          - type: number
          - type: 'null'
          description: The force that takes it there. In N or lbf.
          x-unit:
            metric: N
            us: lbf
      required:
      - rate
      - free_length
      - solid_length
      - solid_force
    Share:
      type: object
      description: What one spring of a member carries.
      properties:
        force:
          type: number
          description: The force in one spring. It stays as it was once the spring is solid or stopped. In N or
            lbf.
          x-unit:
            metric: N
            us: lbf
        deflection:
          type: number
          description: That spring's own movement from its free length. In mm or in.
          x-unit:
            metric: mm
            us: in
      required:
      - force
      - deflection
    SetPoint:
      type: object
      description: The set at one working point. One beyond solid is reported at solid.
      properties:
        force:
          type: number
          description: The force on the whole set. In N or lbf.
          x-unit:
            metric: N
            us: lbf
        deflection:
          type: number
          description: Movement from the set's free length. In mm or in.
          x-unit:
            metric: mm
            us: in
        length:
          type: number
          description: Length of the set. In mm or in.
          x-unit:
            metric: mm
            us: in
        rate:
          anyOf:
          - type: number
          - type: 'null'
          description: For further deflection. Null at solid. In N/mm or lbf/in.
          x-unit:
            metric: N/mm
            us: lbf/in
        energy:
          type: number
          description: Stored in all the springs. In J or in·lbf.
          x-unit:
            metric: J
            us: in·lbf
        members:
          type: array
          items:
            $ref: '#/components/schemas/Share'
          description: Each member's share, in the order given.
      required:
      - force
      - deflection
      - length
      - rate
      - energy
      - members
    MemberAnalysis:
      type: object
      description: One member of a set.
      properties:
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: Its own part number, or its spring's.
        analysis:
          anyOf:
          - $ref: '#/components/schemas/CompressionAnalysis'
          - type: 'null'
          description: One of its springs, with a point for each of the set's. Null if it is known only by its rate.
      required:
      - reference
      - analysis
    SetAnalysis:
      type: object
      description: What a set of springs does, and whether it is sound.
      properties:
        reference:
          anyOf:
          - type: string
          - type: 'null'
          description: The caller's part number.
        arrangement:
          type: string
          enum:
          - parallel
          - nested
          - series
          description: How the members work together.
        version:
          type: string
          description: The version of Coilwright that answered.
        status:
          type: string
          enum:
          - ok
          - warning
          - fail
          description: The severity of the worst warning, of the set or of any member.
        units:
          type: object
          additionalProperties:
            type: string
          description: The answer's unit `system`, and the unit of each kind of quantity.
        results:
          $ref: '#/components/schemas/SetResults'
          description: Figures for the set as a whole.
        points:
          type: array
          items:
            $ref: '#/components/schemas/SetPoint'
          description: The working points, in the order given.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Those of the set and of its members, worst first.
        members:
          type: array
          items:
            $ref: '#/components/schemas/MemberAnalysis'
          description: The members, in the order given.
        curve:
          type: array
          items:
            $ref: '#/components/schemas/SetPoint'
          description: Load against travel, up to solid, if included.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/CheckRow'
          description: Every check on the set itself, if included.
      required:
      - reference
      - arrangement
      - version
      - status
      - units
      - results
      - points
      - warnings
      - members
    MixedBatchResult:
      type: object
      description: One spring's answer, or else its problem.
      properties:
        index:
          type: integer
          description: The spring's position in the batch, from 0.
        row:
          type: integer
          description: For a table, its row as a spreadsheet numbers it.
        reference:
          type: string
          description: With a problem, the spring's part number if it has one.
        analysis:
          anyOf:
          - $ref: '#/components/schemas/CompressionAnalysis'
          - $ref: '#/components/schemas/ExtensionAnalysis'
          - $ref: '#/components/schemas/TorsionAnalysis'
          description: The answer of analyze.
        tolerances:
          $ref: '#/components/schemas/ToleranceStudy'
          description: The answer of tolerances.
        quote:
          $ref: '#/components/schemas/Quote'
          description: The answer of quote.
        design:
          anyOf:
          - $ref: '#/components/schemas/CompressionDesignAnswer'
          - $ref: '#/components/schemas/ExtensionDesignAnswer'
          - $ref: '#/components/schemas/TorsionDesignAnswer'
          description: The answer of design.
        problem:
          $ref: '#/components/schemas/ItemProblem'
          description: Why there is no answer.
        family:
          type: string
          enum:
          - compression
          - extension
          - torsion
          description: With `show_requests`, the family as which a table's row was read.
        request:
          type: object
          additionalProperties: true
          description: With `show_requests`, what was read from the row, with the defaults.
      required:
      - index
    MixedBatchAnswer:
      type: object
      description: An answer for every spring.
      properties:
        summary:
          $ref: '#/components/schemas/BatchSummary'
          description: The counts, and how a file was read.
        items:
          type: array
          items:
            $ref: '#/components/schemas/MixedBatchResult'
          description: One for each spring, in the order sent.
      required:
      - summary
      - items
    MaterialEntry:
      type: object
      description: A built-in material at room temperature.
      properties:
        id:
          type: string
          description: The name to use in requests.
        name:
          type: string
          description: The material's name in full.
        standard:
          anyOf:
          - type: string
          - type: 'null'
          description: The standard that defines it.
        aliases:
          type: array
          items:
            type: string
          description: Other names that requests may use.
        group:
          type: string
          enum:
          - cold_drawn_carbon
          - tempered_steel
          - hardened_stainless
          - austenitic_stainless
          - nonferrous
          description: The group that sets its allowable stresses.
        elastic_modulus:
          type: number
          description: E. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        shear_modulus:
          type: number
          description: G. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        density:
          type: number
          description: Density. In kg/m³ or lb/in³.
          x-unit:
            metric: kg/m³
            us: lb/in³
        max_temperature:
          anyOf:
          - type: number
          - type: 'null'
          description: Highest service temperature, if known. In °C or °F.
          x-unit:
            metric: °C
            us: °F
        min_temperature:
          anyOf:
          - type: number
          - type: 'null'
          description: Lowest service temperature, if known. In °C or °F.
          x-unit:
            metric: °C
            us: °F
        relative_cost:
          anyOf:
          - type: number
          - type: 'null'
          description: Cost by mass, where hard-drawn wire is 1, if known.
          x-unit:
            metric: '1'
            us: '1'
        tensile_strength:
          anyOf:
          - type: number
          - type: 'null'
          description: Minimum tensile strength at `wire_diameter`, if given. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        wire_diameter_range:
          anyOf:
          - type: array
            items:
              type: number
          - type: 'null'
          description: Sizes that the strength data cover. In mm or in.
          x-unit:
            metric: mm
            us: in
        recommended_for:
          type: array
          items:
            type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          description: Environments for which it is a usual choice.
        also_suits:
          type: array
          items:
            type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          description: Others that it is generally held to suit; unconfirmed.
        data_quality:
          type: string
          enum:
          - published
          - secondary
          - indicative
          - custom
          description: '`published`, `secondary` (a transcription) or `indicative`.'
        sources:
          type: array
          items:
            type: string
          description: Where the figures come from.
        note:
          anyOf:
          - type: string
          - type: 'null'
          description: A caution about the figures.
        reasons:
          type: array
          items:
            type: string
          description: Why it has its rank, if `environment` or `temperature` was given.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Cautions about the name and `tensile_strength`.
      required:
      - id
      - name
      - standard
      - aliases
      - group
      - elastic_modulus
      - shear_modulus
      - density
      - max_temperature
      - min_temperature
      - relative_cost
      - tensile_strength
      - wire_diameter_range
      - recommended_for
      - also_suits
      - data_quality
      - sources
      - note
      - reasons
      - warnings
    MaterialList:
      type: object
      description: The built-in materials.
      properties:
        units:
          type: object
          additionalProperties:
            type: string
          description: The unit `system`, and the unit of each kind of quantity.
        materials:
          type: array
          items:
            $ref: '#/components/schemas/MaterialEntry'
          description: All of them, or the suitable ones in rank order.
      required:
      - units
      - materials
    MaterialDetail:
      type: object
      description: A built-in material at room temperature, with its units.
      properties:
        id:
          type: string
          description: The name to use in requests.
        name:
          type: string
          description: The material's name in full.
        standard:
          anyOf:
          - type: string
          - type: 'null'
          description: The standard that defines it.
        aliases:
          type: array
          items:
            type: string
          description: Other names that requests may use.
        group:
          type: string
          enum:
          - cold_drawn_carbon
          - tempered_steel
          - hardened_stainless
          - austenitic_stainless
          - nonferrous
          description: The group that sets its allowable stresses.
        elastic_modulus:
          type: number
          description: E. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        shear_modulus:
          type: number
          description: G. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        density:
          type: number
          description: Density. In kg/m³ or lb/in³.
          x-unit:
            metric: kg/m³
            us: lb/in³
        max_temperature:
          anyOf:
          - type: number
          - type: 'null'
          description: Highest service temperature, if known. In °C or °F.
          x-unit:
            metric: °C
            us: °F
        min_temperature:
          anyOf:
          - type: number
          - type: 'null'
          description: Lowest service temperature, if known. In °C or °F.
          x-unit:
            metric: °C
            us: °F
        relative_cost:
          anyOf:
          - type: number
          - type: 'null'
          description: Cost by mass, where hard-drawn wire is 1, if known.
          x-unit:
            metric: '1'
            us: '1'
        tensile_strength:
          anyOf:
          - type: number
          - type: 'null'
          description: Minimum tensile strength at `wire_diameter`, if given. In MPa or psi.
          x-unit:
            metric: MPa
            us: psi
        wire_diameter_range:
          anyOf:
          - type: array
            items:
              type: number
          - type: 'null'
          description: Sizes that the strength data cover. In mm or in.
          x-unit:
            metric: mm
            us: in
        recommended_for:
          type: array
          items:
            type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          description: Environments for which it is a usual choice.
        also_suits:
          type: array
          items:
            type: string
            enum:
            - indoor
            - moisture
            - marine
            - chemical
            - high_temperature
            - sour_gas
            - medical
            - conductive
            - non_magnetic
          description: Others that it is generally held to suit; unconfirmed.
        data_quality:
          type: string
          enum:
          - published
          - secondary
          - indicative
          - custom
          description: '`published`, `secondary` (a transcription) or `indicative`.'
        sources:
          type: array
          items:
            type: string
          description: Where the figures come from.
        note:
          anyOf:
          - type: string
          - type: 'null'
          description: A caution about the figures.
        reasons:
          type: array
          items:
            type: string
          description: Why it has its rank, if `environment` or `temperature` was given.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Cautions about the name and `tensile_strength`.
        units:
          type: object
          additionalProperties:
            type: string
          description: The unit `system`, and the unit of each kind of quantity.
      required:
      - id
      - name
      - standard
      - aliases
      - group
      - elastic_modulus
      - shear_modulus
      - density
      - max_temperature
      - min_temperature
      - relative_cost
      - tensile_strength
      - wire_diameter_range
      - recommended_for
      - also_suits
      - data_quality
      - sources
      - note
      - reasons
      - warnings
      - units
    WireSizeList:
      type: object
      description: Stock diameters, in the system in which they are sold.
      properties:
        id:
          type: string
          description: The list's id.
        name:
          type: string
          description: What the list holds.
        unit:
          type: string
          description: '`mm` or `in`.'
        source:
          type: string
          description: Where the list comes from.
        diameters:
          type: array
          items:
            type: number
          description: The diameters in `unit`, ascending.
      required:
      - id
      - name
      - unit
      - source
      - diameters
    WireSizes:
      type: object
      description: Lists of stock wire diameters.
      properties:
        lists:
          type: array
          items:
            $ref: '#/components/schemas/WireSizeList'
          description: The lists that match the query.
      required:
      - lists
    Code:
      type: object
      description: A kind of warning.
      properties:
        code:
          type: string
          description: The value of `code` in a warning.
        severity:
          type: string
          enum:
          - fail
          - warning
          - info
          description: '`fail` and `warning` set the answer''s status; `info` leaves it `ok`.'
        description:
          type: string
          description: What the code means.
      required:
      - code
      - severity
      - description
    WarningCodes:
      type: object
      description: Every warning code.
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Code'
          description: The codes, worst first.
      required:
      - warnings
    Health:
      type: object
      description: The service is up.
      properties:
        status:
          type: string
          description: Always `ok`.
        version:
          type: string
          description: The version of Coilwright.
      required:
      - status
      - version
    ListUpload:
      description: A list as a form with one file.
      type: object
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX, XLS or ODS. Other fields count as query parameters.
      required:
      - file
  securitySchemes:
    api_key:
      type: apiKey
      in: header
      name: X-API-Key
      description: Needed only on a server that has API keys set.
    bearer:
      type: http
      scheme: bearer
      description: The same key as a Bearer token. Needed only on a server that has API keys set.
  parameters:
    units:
      in: query
      name: units
      description: The unit system of numbers without a unit, if the request has no `units` field.
      schema:
        type: string
        enum:
        - metric
        - us
      required: false
    output_units:
      in: query
      name: output_units
      description: The units of the answer, if the request has no `output_units` field.
      schema:
        type: string
        enum:
        - metric
        - us
      required: false
    kind:
      in: query
      name: kind
      description: '`load` (the default) for load against travel, `goodman` for fatigue.'
      schema:
        type: string
        enum:
        - load
        - goodman
      required: false
    format:
      in: query
      name: format
      description: '`svg` (the default), or `dxf` at full size for CAD.'
      schema:
        type: string
        enum:
        - svg
        - dxf
      required: false
    paper:
      in: query
      name: paper
      description: '`a4` by default, or `letter` if the answer is in US units.'
      schema:
        type: string
        enum:
        - a4
        - letter
      required: false
    audience:
      in: query
      name: audience
      description: '`designer` (the default) for the whole calculation, or `maker` for a sheet to order by.'
      schema:
        type: string
        enum:
        - designer
        - maker
      required: false
    model_compression.format:
      in: query
      name: format
      description: '`step` (the default) for CAD, `stl` for a mesh, or `glb` for a viewer.'
      schema:
        type: string
        enum:
        - step
        - stl
        - glb
      required: false
    point:
      in: query
      name: point
      description: The working point at which to model it, counted from 1. By default it is free.
      schema:
        type: integer
        minimum: 1
        maximum: 20
        x-unit:
          metric: '1'
          us: '1'
      required: false
    operation:
      in: query
      name: operation
      description: What to do with each item. `analyze` by default.
      schema:
        type: string
        enum:
        - analyze
        - tolerances
        - quote
        - design
      required: false
    batch_compression.format:
      in: query
      name: format
      description: The form of the answer. JSON, unless the Accept header or the output file's name asks for a table.
      schema:
        type: string
        enum:
        - json
        - csv
        - xlsx
      required: false
    show_requests:
      in: query
      name: show_requests
      description: Adds to each item of a table the request that was read from its row.
      schema:
        type: boolean
      required: false
    sheet:
      in: query
      name: sheet
      description: The workbook sheet to read. It is needed if several sheets list springs, or to read a hidden
        sheet.
      schema:
        type: string
        maxLength: 100
      required: false
    encoding:
      in: query
      name: encoding
      description: A text file's character set, such as `cp1250`. UTF-8 and UTF-16 are recognised. Other text is
        read by the Content-Type's `charset`, or else by the code page that makes its words plausible. Set this
        if none stands out, as with a few words in a Cyrillic, Greek or Asian script. Central European words may
        be misread as Windows-1252, with a note; numbers are not affected.
      schema:
        type: string
        maxLength: 40
      required: false
    delimiter:
      in: query
      name: delimiter
      description: The separator between CSV cells, for both reading and writing. By default, the one that the file
        uses.
      schema:
        type: string
        enum:
        - comma
        - semicolon
        - tab
        - pipe
      required: false
    decimal_mark:
      in: query
      name: decimal_mark
      description: The decimal mark, for reading numbers like 1,500 and for writing CSV. If the file has decimal
        commas, a default like 1.500 needs this option too.
      schema:
        type: string
        enum:
        - point
        - comma
      required: false
    map_column:
      in: query
      name: map_column
      description: '`header:field` reads a column as that field, `header:field (unit)` also sets its unit, and `header:ignore`
        skips it. May be repeated.'
      schema:
        type: array
        minItems: 0
        maxItems: 500
        items:
          description: A mapping.
          type: string
          maxLength: 300
      required: false
      explode: true
      style: form
    map_value:
      in: query
      name: map_value
      description: '`field:cell:value` replaces a cell''s text in that field''s column, as in `material:Inox:302`.
        May be repeated.'
      schema:
        type: array
        minItems: 0
        maxItems: 500
        items:
          description: A mapping.
          type: string
          maxLength: 300
      required: false
      explode: true
      style: form
    reference:
      in: query
      name: reference
      description: Your part number. The answer repeats it.
      schema:
        type: string
        maxLength: 200
      required: false
    batch_compression.units:
      in: query
      name: units
      description: The unit system of numbers that are sent without a unit.
      schema:
        type: string
        enum:
        - metric
        - us
      required: false
    batch_compression.output_units:
      in: query
      name: output_units
      description: The units of the answer. The same as `units` by default.
      schema:
        type: string
        enum:
        - metric
        - us
      required: false
    method:
      in: query
      name: method
      description: The method of calculation.
      schema:
        type: string
        enum:
        - handbook
        - shigley
        - en13906
      required: false
    material:
      in: query
      name: material
      description: An id from `/v1/materials`, or a standard's or a trade name.
      schema:
        type: string
        maxLength: 100
      required: false
    shear_modulus:
      in: query
      name: shear_modulus
      description: G at room temperature. In MPa or psi.
      schema:
        x-unit:
          metric: MPa
          us: psi
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    elastic_modulus:
      in: query
      name: elastic_modulus
      description: E at room temperature. In MPa or psi.
      schema:
        x-unit:
          metric: MPa
          us: psi
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    density:
      in: query
      name: density
      description: Density. In kg/m³ or lb/in³.
      schema:
        x-unit:
          metric: kg/m³
          us: lb/in³
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    tensile_strength:
      in: query
      name: tensile_strength
      description: One value for every size. In MPa or psi.
      schema:
        x-unit:
          metric: MPa
          us: psi
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    wire_shape:
      in: query
      name: wire_shape
      description: The wire's cross-section.
      schema:
        type: string
        enum:
        - round
        - square
        - rectangular
      required: false
    wire_diameter:
      in: query
      name: wire_diameter
      description: Diameter of round wire. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    wire_width:
      in: query
      name: wire_width
      description: The longer side of rectangular wire. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    wire_thickness:
      in: query
      name: wire_thickness
      description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    wound_on:
      in: query
      name: wound_on
      description: How rectangular wire is wound. The radial side is the thickness if `flat`, and the width if `edge`.
      schema:
        type: string
        enum:
        - flat
        - edge
      required: false
    mean_diameter:
      in: query
      name: mean_diameter
      description: Mean coil diameter. Give one of the mean, outer and inner diameters, or the index. If you give
        several, they must agree within 0.5 % of the mean diameter, and the first in that order is used. In mm or
        in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    outer_diameter:
      in: query
      name: outer_diameter
      description: Outer coil diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    inner_diameter:
      in: query
      name: inner_diameter
      description: Inner coil diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    spring_index:
      in: query
      name: spring_index
      description: Mean diameter divided by the wire's radial size. If you also give a diameter, that is used, and
        the two must agree within 0.05 of index.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 1.0
          maximum: 1000.0
        - type: string
          maxLength: 64
      required: false
    active_coils:
      in: query
      name: active_coils
      description: The number of coils that deflect. If you also give the total or body coils, their difference
        replaces the method's allowance for the ends.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.1
          maximum: 10000.0
        - type: string
          maxLength: 64
      required: false
    duty:
      in: query
      name: duty
      description: How the load is applied. `dynamic` and `shock` lower the allowable stress and add the fatigue
        check.
      schema:
        type: string
        enum:
        - static
        - dynamic
        - shock
      required: false
    cycles:
      in: query
      name: cycles
      description: Required life, cycling between the lightest and heaviest points. It adds the fatigue check. With
        a frequency or a duty that is not static, the default is 10⁷ (10⁶ for torsion, where the data end).
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 1
          maximum: 1000000000000.0
        - type: string
          maxLength: 64
      required: false
    operating_frequency:
      in: query
      name: operating_frequency
      description: How fast the spring is cycled. Adds the surge and fatigue checks. In Hz.
      schema:
        x-unit:
          metric: Hz
          us: Hz
        oneOf:
        - type: number
          minimum: 0.0
          maximum: 1000000.0
        - type: string
          maxLength: 64
      required: false
    temperature:
      in: query
      name: temperature
      description: Service temperature. Heat lowers the moduli, and so the rate. In °C or °F.
      schema:
        x-unit:
          metric: °C
          us: °F
        oneOf:
        - type: number
        - type: string
          maxLength: 64
      required: false
    environment:
      in: query
      name: environment
      description: The surroundings that the material must suit. They change no allowable stress.
      schema:
        type: string
        enum:
        - indoor
        - moisture
        - marine
        - chemical
        - high_temperature
        - sour_gas
        - medical
        - conductive
        - non_magnetic
      required: false
    shot_peened:
      in: query
      name: shot_peened
      description: Whether the spring is shot-peened, which raises its fatigue strength and its limit under dynamic
        or shock duty. Extension springs and wire under 0.8 mm get no credit for it.
      schema:
        type: boolean
      required: false
    allowable_fraction:
      in: query
      name: allowable_fraction
      description: The coils' allowable stress as a fraction of the tensile strength. It replaces the method's figure
        at the working points, whatever the duty. It also raises the static limit, if it is higher.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.01
          maximum: 1
        - type: string
          maxLength: 64
      required: false
    min_safety_factor:
      in: query
      name: min_safety_factor
      description: The lowest acceptable safety factor, for static stress, fatigue and buckling.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 1
          maximum: 100
        - type: string
          maxLength: 64
      required: false
    shaft_diameter:
      in: query
      name: shaft_diameter
      description: Diameter of a rod inside the coil. The worst spring within tolerance must clear it in every position.
        In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    min_shaft_clearance_fraction:
      in: query
      name: min_shaft_clearance_fraction
      description: The nominal clearance required on the shaft, as a fraction of its diameter. Only torsion springs
        have a default.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 1
        - type: string
          maxLength: 64
      required: false
    bore_diameter:
      in: query
      name: bore_diameter
      description: Diameter of a hole around the coil. The worst spring within tolerance must clear it in every
        position. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    max_outer_diameter:
      in: query
      name: max_outer_diameter
      description: Limit on the free spring's nominal outer diameter. A wide hook counts, but legs do not. In mm
        or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    min_inner_diameter:
      in: query
      name: min_inner_diameter
      description: Limit on the free spring's inner diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    min_spring_index:
      in: query
      name: min_spring_index
      description: Limit on the index. A value below the preferred range widens that range.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 1.0
          maximum: 1000.0
        - type: string
          maxLength: 64
      required: false
    max_spring_index:
      in: query
      name: max_spring_index
      description: Limit on the index. A value above the preferred range widens that range.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 1.0
          maximum: 1000.0
        - type: string
          maxLength: 64
      required: false
    wire_tolerance:
      in: query
      name: wire_tolerance
      description: The ± tolerance on the wire's size. It replaces the table's in the spread and fit. `en13906`
        adds it to each coil in a solid length or an extension spring's body. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    outer_diameter_tolerance:
      in: query
      name: outer_diameter_tolerance
      description: The ± tolerance that you require on the outer diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    inner_diameter_tolerance:
      in: query
      name: inner_diameter_tolerance
      description: The ± tolerance that you require on the inner diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    hand:
      in: query
      name: hand
      description: Direction of the helix, for the drawing and the data sheet. Without it, the coil is drawn right-hand.
      schema:
        type: string
        enum:
        - left
        - right
        - optional
      required: false
    revision:
      in: query
      name: revision
      description: The part's revision, for the drawing and the data sheet.
      schema:
        type: string
        maxLength: 200
      required: false
    company:
      in: query
      name: company
      description: Who orders the spring, for the drawing and the data sheet.
      schema:
        type: string
        maxLength: 200
      required: false
    author:
      in: query
      name: author
      description: Who specified it, for the drawing and the data sheet.
      schema:
        type: string
        maxLength: 200
      required: false
    date:
      in: query
      name: date
      description: The date of issue, printed as it is written. Without it, documents have no date.
      schema:
        type: string
        maxLength: 200
      required: false
    finish:
      in: query
      name: finish
      description: Plating or coating, for the data sheet and the quote. A coating in the material's name does not
        set it, and it is not considered when the environment is checked.
      schema:
        type: string
        maxLength: 200
      required: false
    application:
      in: query
      name: application
      description: End use, for the data sheet.
      schema:
        type: string
        maxLength: 500
      required: false
    notes:
      in: query
      name: notes
      description: Anything else for the data sheet.
      schema:
        type: string
        maxLength: 2000
      required: false
    accept:
      in: query
      name: accept
      description: Codes of severity `warning` that you have reviewed and accept. They are still reported, but do
        not affect `status` or rule out a design or a remedy.
      schema:
        type: array
        minItems: 0
        maxItems: 51
        items:
          description: A warning's code.
          type: string
          enum:
          - safety_factor_low
          - solid_stress_above_allowable
          - travel_above_limit
          - temperature_above_limit
          - material_unsuitable
          - wire_size_outside_data
          - tolerance_too_tight
          - unverified
          - temperature_below_limit
          - spring_index_out_of_range
          - clash_allowance_low
          - surge_risk
          - shaft_clearance_low
          - unwinding_load
          - initial_tension_out_of_range
          - load_below_initial_tension
          - few_active_coils
          - rate_model_unsound
          - free_angle_mismatch
          - hook_too_short
          - buckling_margin_low
          - bore_clearance_low
          - arbor_needed
          - arm_beyond_legs
          - dimension_mismatch
          - helix_angle_steep
          - hard_to_make
          - nested_same_hand
          - material_data_indicative
          - material_equivalent
          - value_assumed
          - outside_tolerance_table
          - cycles_outside_data
          - relaxation_likely
          - limit_within_tolerance
          - spread_exceeds_tolerance
          - check_skipped
          - slenderness_high
          - wire_size_not_stock
          - material_overspecified
          - curvature_factor_approximate
      required: false
      explode: true
      style: form
    include:
      in: query
      name: include
      description: 'Extras to add to an analysis: `curve` is the load curve, `checks` lists every check, `working`
        shows each formula with its numbers, and `remedies` lists changes that clear the warnings.'
      schema:
        type: array
        minItems: 0
        maxItems: 10
        items:
          description: An extra.
          type: string
          enum:
          - curve
          - checks
          - working
          - remedies
      required: false
      explode: true
      style: form
    curve_steps:
      in: query
      name: curve_steps
      description: Even steps in the curve. A few are dropped if it would pass 1000 rows.
      schema:
        type: integer
        minimum: 1
        maximum: 1000
        x-unit:
          metric: '1'
          us: '1'
      required: false
    shape:
      in: query
      name: shape
      description: The coil's outline. Every shape but the cylinder needs a large and a small diameter.
      schema:
        type: string
        enum:
        - cylindrical
        - conical
        - barrel
        - hourglass
      required: false
    large_mean_diameter:
      in: query
      name: large_mean_diameter
      description: Mean diameter of the widest active turn. One of the three is enough. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    large_outer_diameter:
      in: query
      name: large_outer_diameter
      description: Outer diameter of the widest active turn. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    large_inner_diameter:
      in: query
      name: large_inner_diameter
      description: Inner diameter of the widest active turn. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    small_mean_diameter:
      in: query
      name: small_mean_diameter
      description: Mean diameter of the narrowest active turn. One of the three is enough. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    small_outer_diameter:
      in: query
      name: small_outer_diameter
      description: Outer diameter of the narrowest active turn. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    small_inner_diameter:
      in: query
      name: small_inner_diameter
      description: Inner diameter of the narrowest active turn. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    pitch_law:
      in: query
      name: pitch_law
      description: How the pitch varies along a tapered coil. `constant_rate` makes all turns close at the same
        load. `constant_pitch` by default.
      schema:
        type: string
        enum:
        - constant_pitch
        - constant_angle
        - constant_rate
      required: false
    segments_1_active_coils:
      in: query
      name: segments_1_active_coils
      description: Turns in this segment.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.1
          maximum: 10000.0
        - type: string
          maxLength: 64
      required: false
    segments_1_pitch:
      in: query
      name: segments_1_pitch
      description: Distance from one turn to the next, with no load. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    segments_1_mean_diameter:
      in: query
      name: segments_1_mean_diameter
      description: Mean diameter at its start. The spring's own by default. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    segments_1_end_mean_diameter:
      in: query
      name: segments_1_end_mean_diameter
      description: Mean diameter at its end, if it tapers. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    segments_1_wire_diameter:
      in: query
      name: segments_1_wire_diameter
      description: Diameter of its wire. The spring's own by default. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    coiling:
      in: query
      name: coiling
      description: '`hot` means bar that is hardened after coiling. It is the default for bar materials, and makes
        a design search them.'
      schema:
        type: string
        enum:
        - cold
        - hot
      required: false
    impact_mass:
      in: query
      name: impact_mass
      description: 'The mass that strikes. A bare number is small: write "2 kg" for kilograms. In g or lb.'
      schema:
        x-unit:
          metric: g
          us: lb
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    impact_velocity:
      in: query
      name: impact_velocity
      description: The speed of the mass at first contact. In m/s or ft/s.
      schema:
        x-unit:
          metric: m/s
          us: ft/s
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    impact_drop_height:
      in: query
      name: impact_drop_height
      description: How far the mass falls before first contact, in place of `velocity`. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    impact_preload:
      in: query
      name: impact_preload
      description: The force at which a stop holds the spring before the impact. In N or lbf.
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    impact_direction:
      in: query
      name: impact_direction
      description: If `vertical`, the weight of the mass also loads the spring. That is the default with `drop_height`.
      schema:
        type: string
        enum:
        - horizontal
        - vertical
      required: false
    total_coils:
      in: query
      name: total_coils
      description: Active coils and end coils together. Give this or the active coils.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.1
          maximum: 10000.0
        - type: string
          maxLength: 64
      required: false
    ends:
      in: query
      name: ends
      description: How the ends are formed.
      schema:
        type: string
        enum:
        - open
        - open_ground
        - closed
        - closed_ground
        - closed_ground_squared
      required: false
    free_length:
      in: query
      name: free_length
      description: Length with no load. It can be solved from `pitch`, or from a load at a length. Without it, travel,
        stress at solid and buckling are not checked. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    pitch:
      in: query
      name: pitch
      description: Distance from one active coil to the next. It solves the coils from `free_length`, or the reverse.
        If you give all three, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or
        in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    free_length_tolerance:
      in: query
      name: free_length_tolerance
      description: The ± tolerance that you require on the free length. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    rate:
      in: query
      name: rate
      description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this rate.
        If you give both, this rate is checked as a requirement. In N/mm or lbf/in.
      schema:
        x-unit:
          metric: N/mm
          us: lbf/in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    rate_tolerance:
      in: query
      name: rate_tolerance
      description: The ± tolerance on `rate`. 10 % by default. In N/mm or lbf/in.
      schema:
        x-unit:
          metric: N/mm
          us: lbf/in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    force_1:
      in: query
      name: force_1
      description: Axial force. In N or lbf.
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    length_1:
      in: query
      name: length_1
      description: Length of the spring. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    deflection_1:
      in: query
      name: deflection_1
      description: Movement from the free length. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    tolerance_1:
      in: query
      name: tolerance_1
      description: 'The ± tolerance on the load of a point that also has a position: in N or lbf, or text such as
        "5 %". 10 % by default.'
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    force_2:
      in: query
      name: force_2
      description: Axial force. In N or lbf.
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    length_2:
      in: query
      name: length_2
      description: Length of the spring. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    deflection_2:
      in: query
      name: deflection_2
      description: Movement from the free length. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    tolerance_2:
      in: query
      name: tolerance_2
      description: 'The ± tolerance on the load of a point that also has a position: in N or lbf, or text such as
        "5 %". 10 % by default.'
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    preset:
      in: query
      name: preset
      description: Whether the maker presses the spring solid to remove set. That raises the static allowable stress,
        except under `en13906`.
      schema:
        type: boolean
      required: false
    end_support:
      in: query
      name: end_support
      description: How the ends are held, for the buckling check. A close shaft or bore also guides the spring.
      schema:
        type: string
        enum:
        - fixed_fixed
        - fixed_pivoted
        - pivoted_pivoted
        - fixed_free
      required: false
    max_solid_length:
      in: query
      name: max_solid_length
      description: Limit on the solid length. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    max_free_length:
      in: query
      name: max_free_length
      description: Limit on the free length. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    max_travel_fraction:
      in: query
      name: max_travel_fraction
      description: The share of the travel to solid that may be used. 0.8 by default, except under `en13906`.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.01
          maximum: 1
        - type: string
          maxLength: 64
      required: false
    min_clash_fraction:
      in: query
      name: min_clash_fraction
      description: The share of the free length to leave before solid. 0.1 by default, except under `en13906`.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 0.9
        - type: string
          maxLength: 64
      required: false
    family:
      in: query
      name: family
      description: The kind of spring.
      schema:
        type: string
        enum:
        - compression
        - extension
        - torsion
      required: false
    standard:
      in: query
      name: standard
      description: '`commercial` for US tables or `en` for European ones. The default is `en` under `en13906`, else
        `commercial`.'
      schema:
        type: string
        enum:
        - commercial
        - en
      required: false
    grade:
      in: query
      name: grade
      description: The European grade, 1 being the finest. 2 by default.
      schema:
        type: integer
        minimum: 1
        maximum: 3
        x-unit:
          metric: '1'
          us: '1'
      required: false
    quantities:
      in: query
      name: quantities
      description: The quantities to quote. [1000] by default.
      schema:
        type: array
        minItems: 1
        maxItems: 20
        items:
          description: How many springs.
          type: integer
          minimum: 1
          maximum: 1000000000
          x-unit:
            metric: '1'
            us: '1'
      required: false
      explode: true
      style: form
    scrap_fraction:
      in: query
      name: scrap_fraction
      description: Wire lost, as a fraction of that in the springs. 0.05 by default.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 1
        - type: string
          maxLength: 64
      required: false
    prices_setup:
      in: query
      name: prices_setup
      description: Charged once for each quantity.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 1000000000.0
        - type: string
          maxLength: 44
      required: false
    prices_per_piece:
      in: query
      name: prices_per_piece
      description: Charged for each spring.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 1000000000.0
        - type: string
          maxLength: 44
      required: false
    prices_currency:
      in: query
      name: prices_currency
      description: The currency's name or symbol. The answer repeats it.
      schema:
        type: string
        maxLength: 12
      required: false
    prices_decimals:
      in: query
      name: prices_decimals
      description: Decimals of the currency's smallest coin. 2 by default.
      schema:
        type: integer
        minimum: 0
        maximum: 6
        x-unit:
          metric: '1'
          us: '1'
      required: false
    prices_wire_per_kg:
      in: query
      name: prices_wire_per_kg
      description: Price of a kilogram of wire.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 1000000000.0
        - type: string
          maxLength: 44
      required: false
    prices_wire_per_lb:
      in: query
      name: prices_wire_per_lb
      description: Price of a pound of wire.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 1000000000.0
        - type: string
          maxLength: 44
      required: false
    prices_margin:
      in: query
      name: prices_margin
      description: Profit as a share of the selling price, such as 0.25.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 0.99
        - type: string
          maxLength: 44
      required: false
    prices_markup:
      in: query
      name: prices_markup
      description: Profit as a share of the cost, in place of `margin`.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 100.0
        - type: string
          maxLength: 44
      required: false
    materials:
      in: query
      name: materials
      description: The materials to search.
      schema:
        type: array
        minItems: 1
        maxItems: 40
        items:
          description: A material.
          oneOf:
          - description: An id from `/v1/materials`, or a standard's or a trade name such as `SUS304`.
            type: string
            maxLength: 100
          - $ref: '#/components/schemas/CustomMaterial'
      required: false
      explode: true
      style: form
    wire_diameters:
      in: query
      name: wire_diameters
      description: The wire sizes to search. By default, the stock sizes in the request's units. Garage-door sizes
        are searched only if you list them here.
      schema:
        type: array
        minItems: 1
        maxItems: 200
        items:
          description: A diameter. In mm or in.
          x-unit:
            metric: mm
            us: in
          oneOf:
          - type: number
            exclusiveMinimum: 0
          - type: string
            maxLength: 64
      required: false
      explode: true
      style: form
    objective:
      in: query
      name: objective
      description: How designs are ranked. The lowest value wins, except for `safety_factor`, which favours ever
        larger springs unless you limit the size. `length` is the free length, or a torsion spring's body length.
        `cost` is the mass times the material's relative cost. `practical` prefers a cheap spring that is easy to
        make and has margin to spare. `mass` by default.
      schema:
        type: string
        enum:
        - mass
        - cost
        - outer_diameter
        - length
        - safety_factor
        - practical
      required: false
    coil_step:
      in: query
      name: coil_step
      description: Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter coil
        and 160 counts across each wire's range, then refines the count up to the limit that binds.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0
          maximum: 10
        - type: string
          maxLength: 64
      required: false
    max_results:
      in: query
      name: max_results
      description: How many designs to return at most. 5 by default.
      schema:
        type: integer
        minimum: 1
        maximum: 50
        x-unit:
          metric: '1'
          us: '1'
      required: false
    stroke:
      in: query
      name: stroke
      description: Travel between the lightest and the heaviest load. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    match_compression.max_results:
      in: query
      name: max_results
      description: How many matches to return at most. All by default.
      schema:
        type: integer
        minimum: 1
        maximum: 50
        x-unit:
          metric: '1'
          us: '1'
      required: false
    body_coils:
      in: query
      name: body_coils
      description: Coils in the close-wound body. Give this or the active coils.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.1
          maximum: 10000.0
        - type: string
          maxLength: 64
      required: false
    body_length:
      in: query
      name: body_length
      description: Length of the coiled body with no load, from which the coils are solved. If you give the coils
        too, the lengths must agree within 1.5 wires plus 2 %, or you get a warning. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    batch_extension.ends:
      in: query
      name: ends
      description: How both ends are formed.
      schema:
        type: string
        enum:
        - full_loop
        - half_loop
        - machine_hook
        - crossover_loop
        - extended_hook
        - threaded_insert
        - none
      required: false
    initial_tension:
      in: query
      name: initial_tension
      description: Force at which the coils begin to separate. By default, the middle of the method's preferred
        range. In N or lbf.
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    batch_extension.coiling:
      in: query
      name: coiling
      description: How the spring is coiled. Under `en13906`, this sets the initial tension that can be wound in.
      schema:
        type: string
        enum:
        - bench
        - automatic
      required: false
    batch_extension.free_length:
      in: query
      name: free_length
      description: Length inside the hooks. By default, the body plus two hooks of the usual height. It must leave
        each hook half the inner diameter, or a smaller `hook_radius`, or you get a warning. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    hook_radius:
      in: query
      name: hook_radius
      description: Mean radius of the hook. Half the mean diameter by default. For a hook wider than the coil, twice
        this radius replaces the mean diameter in the hook's bending stress, height and fit. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    bend_radius:
      in: query
      name: bend_radius
      description: Mean radius of the bend from the body into the hook. Twice the wire by default. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.body_coils:
      in: query
      name: body_coils
      description: Coils in the body of one section. Give this or the active coils.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.1
          maximum: 10000.0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.ends:
      in: query
      name: ends
      description: The form of the legs, for the drawing and the quote.
      schema:
        type: string
        enum:
        - straight
        - straight_offset
        - short_hook
        - hinge
        - special
      required: false
    leg_length_1:
      in: query
      name: leg_length_1
      description: Length of the first leg, from the coil. If it is left out, it counts as zero, with a note. In
        mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    leg_length_2:
      in: query
      name: leg_length_2
      description: Length of the second leg, from the coil. If it is left out, it counts as zero, with a note. In
        mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    leg_contact_1:
      in: query
      name: leg_contact_1
      description: Distance from the coil to where the first leg is loaded (A on the drawing). The leg bends only
        this far, which changes the rate. By default, `moment_arm` or the leg's end, whichever is nearer. In mm
        or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    leg_contact_2:
      in: query
      name: leg_contact_2
      description: Distance from the coil to where the second leg is loaded (B on the drawing). The leg bends only
        this far, which changes the rate. By default, `moment_arm`, or else the leg's end. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    shaft_contact_angle:
      in: query
      name: shaft_contact_angle
      description: Where the coil touches the shaft (S on the drawing), along the wire from where the first leg
        leaves the coil. By default, the drawing marks the two places where the loads press the coil on to the shaft.
        In deg.
      schema:
        x-unit:
          metric: deg
          us: deg
        oneOf:
        - type: number
          minimum: 0.0
          maximum: 360000.0
        - type: string
          maxLength: 64
      required: false
    leg_bend_radius:
      in: query
      name: leg_bend_radius
      description: Inside radius of the tightest bend in a leg. It is checked under the whole torque. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    moment_arm:
      in: query
      name: moment_arm
      description: Distance from the coil's axis to the line of a force. The legs bend only this far. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    coil_gap:
      in: query
      name: coil_gap
      description: Gap between neighbouring coils with no load. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    free_angle:
      in: query
      name: free_angle
      description: 'Angle between the legs: 360° times the coils'' fraction of a turn, so 6.25 coils give 90°. A
        value more than 5° (or `free_angle_tolerance`) away gets a warning, and changes no figure. In deg.'
      schema:
        x-unit:
          metric: deg
          us: deg
        oneOf:
        - type: number
          minimum: 0.0
          maximum: 360000.0
        - type: string
          maxLength: 64
      required: false
    free_angle_tolerance:
      in: query
      name: free_angle_tolerance
      description: The ± tolerance that you require on the free angle. In deg.
      schema:
        x-unit:
          metric: deg
          us: deg
        oneOf:
        - type: number
          minimum: 0.0
          maximum: 360000.0
        - type: string
          maxLength: 64
      required: false
    load_direction:
      in: query
      name: load_direction
      description: Whether the load winds the coils up or opens them.
      schema:
        type: string
        enum:
        - winding
        - unwinding
      required: false
    rate_model:
      in: query
      name: rate_model
      description: The formula for the rate. `friction` by default, or `frictionless` under `en13906`.
      schema:
        type: string
        enum:
        - friction
        - frictionless
        - shear_modulus
      required: false
    sections:
      in: query
      name: sections
      description: 2 for a double torsion spring. Count the coils of one; give torque and rate for both.
      schema:
        type: integer
        minimum: 1
        maximum: 2
        x-unit:
          metric: '1'
          us: '1'
      required: false
    second_section_wire_diameter:
      in: query
      name: second_section_wire_diameter
      description: Diameter of round wire. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_wire_width:
      in: query
      name: second_section_wire_width
      description: The longer side of rectangular wire. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_wire_thickness:
      in: query
      name: second_section_wire_thickness
      description: The side of square wire, or the shorter side of rectangular wire. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_mean_diameter:
      in: query
      name: second_section_mean_diameter
      description: Mean coil diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_outer_diameter:
      in: query
      name: second_section_outer_diameter
      description: Outer coil diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_inner_diameter:
      in: query
      name: second_section_inner_diameter
      description: Inner coil diameter. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_spring_index:
      in: query
      name: second_section_spring_index
      description: Mean diameter over the wire's radial size.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 1.0
          maximum: 1000.0
        - type: string
          maxLength: 64
      required: false
    second_section_body_coils:
      in: query
      name: second_section_body_coils
      description: Coils in the body.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.1
          maximum: 10000.0
        - type: string
          maxLength: 64
      required: false
    second_section_active_coils:
      in: query
      name: second_section_active_coils
      description: Body coils, and what the legs add.
      schema:
        x-unit:
          metric: '1'
          us: '1'
        oneOf:
        - type: number
          minimum: 0.1
          maximum: 10000.0
        - type: string
          maxLength: 64
      required: false
    second_section_leg_length_1:
      in: query
      name: second_section_leg_length_1
      description: Length of the first leg. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_leg_length_2:
      in: query
      name: second_section_leg_length_2
      description: Length of the second leg. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    second_section_coil_gap:
      in: query
      name: second_section_coil_gap
      description: Gap between neighbouring coils. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    max_body_length:
      in: query
      name: max_body_length
      description: Axial space for the bodies of all sections, in every position. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    max_angle:
      in: query
      name: max_angle
      description: The greatest wind-up. No point may pass it. Stress and fit are checked there, but it is not part
        of the fatigue cycle. In deg.
      schema:
        x-unit:
          metric: deg
          us: deg
        oneOf:
        - type: number
          minimum: 0.0
          maximum: 360000.0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.rate:
      in: query
      name: rate
      description: The spring rate. If you leave out the coils or the coil diameter, it is solved from this rate.
        If you give both, this rate is checked as a requirement. In N·mm/deg or lbf·in/deg.
      schema:
        x-unit:
          metric: N·mm/deg
          us: lbf·in/deg
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.rate_tolerance:
      in: query
      name: rate_tolerance
      description: The ± tolerance on `rate`. 10 % by default. In N·mm/deg or lbf·in/deg.
      schema:
        x-unit:
          metric: N·mm/deg
          us: lbf·in/deg
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    torque_1:
      in: query
      name: torque_1
      description: Torque of all sections together. In N·mm or lbf·in.
      schema:
        x-unit:
          metric: N·mm
          us: lbf·in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    angle_1:
      in: query
      name: angle_1
      description: Angle that the legs have moved from free. In deg.
      schema:
        x-unit:
          metric: deg
          us: deg
        oneOf:
        - type: number
          minimum: 0.0
          maximum: 360000.0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.force_1:
      in: query
      name: force_1
      description: Force at the moment arm, in place of a torque. In N or lbf.
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    moment_arm_1:
      in: query
      name: moment_arm_1
      description: This point's own moment arm, in place of the spring's. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.tolerance_1:
      in: query
      name: tolerance_1
      description: 'The ± tolerance on the load of a point that also has a position: a torque in N·mm or lbf·in
        (a force if the load is one), or text such as "5 %". 10 % by default.'
      schema:
        x-unit:
          metric: N·mm
          us: lbf·in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    torque_2:
      in: query
      name: torque_2
      description: Torque of all sections together. In N·mm or lbf·in.
      schema:
        x-unit:
          metric: N·mm
          us: lbf·in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    angle_2:
      in: query
      name: angle_2
      description: Angle that the legs have moved from free. In deg.
      schema:
        x-unit:
          metric: deg
          us: deg
        oneOf:
        - type: number
          minimum: 0.0
          maximum: 360000.0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.force_2:
      in: query
      name: force_2
      description: Force at the moment arm, in place of a torque. In N or lbf.
      schema:
        x-unit:
          metric: N
          us: lbf
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    moment_arm_2:
      in: query
      name: moment_arm_2
      description: This point's own moment arm, in place of the spring's. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.tolerance_2:
      in: query
      name: tolerance_2
      description: 'The ± tolerance on the load of a point that also has a position: a torque in N·mm or lbf·in
        (a force if the load is one), or text such as "5 %". 10 % by default.'
      schema:
        x-unit:
          metric: N·mm
          us: lbf·in
        oneOf:
        - type: number
          minimum: 0
        - type: string
          maxLength: 64
      required: false
    batch_torsion.stroke:
      in: query
      name: stroke
      description: Travel between the lightest and the heaviest load. In deg.
      schema:
        x-unit:
          metric: deg
          us: deg
        oneOf:
        - type: number
          minimum: 0.001
          maximum: 360000.0
        - type: string
          maxLength: 64
      required: false
    list_materials.units:
      in: query
      name: units
      description: Units of bare numbers in the query, and of the answer. `metric` by default.
      schema:
        type: string
        enum:
        - metric
        - us
      required: false
    list_materials.output_units:
      in: query
      name: output_units
      description: Units of the answer, if they differ.
      schema:
        type: string
        enum:
        - metric
        - us
      required: false
    list_materials.wire_diameter:
      in: query
      name: wire_diameter
      description: Adds the tensile strength at this size. In mm or in.
      schema:
        x-unit:
          metric: mm
          us: in
        example: 2
        oneOf:
        - type: number
          exclusiveMinimum: 0
        - type: string
          maxLength: 64
      required: false
    If-None-Match:
      in: header
      name: If-None-Match
      description: The ETag of the copy that you hold.
      schema:
        type: string
security:
- {}
- api_key: []
- bearer: []
x-families:
  compression:
    fields:
      geometry:
      - shape
      - wire_diameter
      - outer_diameter
      - mean_diameter
      - inner_diameter
      - spring_index
      - large_outer_diameter
      - large_mean_diameter
      - large_inner_diameter
      - small_outer_diameter
      - small_mean_diameter
      - small_inner_diameter
      - pitch_law
      - body_coils
      - active_coils
      - total_coils
      - free_length
      - initial_tension
      - pitch
      - body_length
      - segments
      - leg_length_1
      - leg_length_2
      - moment_arm
      - ends
      - rate
      search:
      - shape
      - ends
      - leg_length_1
      - leg_length_2
      - objective
      - max_results
      - coil_step
      fixed_geometry:
      - wire_diameter
      - outer_diameter
      - mean_diameter
      - inner_diameter
      - spring_index
      - large_outer_diameter
      - large_mean_diameter
      - large_inner_diameter
      - small_outer_diameter
      - small_mean_diameter
      - small_inner_diameter
      - pitch_law
      - body_coils
      - active_coils
      - total_coils
      - free_length
      - initial_tension
      - moment_arm
    examples:
      calculator:
        material: music-wire
        wire_diameter:
          metric: 2
          us: 0.08
        outer_diameter:
          metric: 18
          us: 0.72
        active_coils: 8
        free_length:
          metric: 46
          us: 1.8
        points:
        - force:
            metric: 35
            us: 8
        - force:
            metric: 90
            us: 20
      design:
        points:
        - force:
            metric: 40
            us: 10
          length:
            metric: 40
            us: 1.6
        - force:
            metric: 100
            us: 25
          length:
            metric: 36
            us: 1.4
        max_outer_diameter:
          metric: 20
          us: 0.8
    key_figures:
    - rate
    - safety_factor
    - allowable_stress
    - solid_length
    - solid_force
    - max_safe_deflection
    - natural_frequency
    - mass
    point_figures:
    - force
    - deflection
    - length
    - stress
    - energy
    design_figures:
    - wire_diameter
    - outer_diameter
    - total_coils
    - free_length
    - solid_length
    - rate
    - safety_factor
    - mass
  extension:
    fields:
      geometry:
      - shape
      - wire_diameter
      - outer_diameter
      - mean_diameter
      - inner_diameter
      - spring_index
      - large_outer_diameter
      - large_mean_diameter
      - large_inner_diameter
      - small_outer_diameter
      - small_mean_diameter
      - small_inner_diameter
      - pitch_law
      - body_coils
      - active_coils
      - total_coils
      - free_length
      - initial_tension
      - pitch
      - body_length
      - segments
      - leg_length_1
      - leg_length_2
      - moment_arm
      - ends
      - rate
      search:
      - shape
      - ends
      - leg_length_1
      - leg_length_2
      - objective
      - max_results
      - coil_step
      fixed_geometry:
      - wire_diameter
      - outer_diameter
      - mean_diameter
      - inner_diameter
      - spring_index
      - large_outer_diameter
      - large_mean_diameter
      - large_inner_diameter
      - small_outer_diameter
      - small_mean_diameter
      - small_inner_diameter
      - pitch_law
      - body_coils
      - active_coils
      - total_coils
      - free_length
      - initial_tension
      - moment_arm
    examples:
      calculator:
        material: music-wire
        wire_diameter:
          metric: 1.2
          us: 0.048
        outer_diameter:
          metric: 10
          us: 0.4
        body_coils: 18
        initial_tension:
          metric: 8
          us: 1.8
        points:
        - force:
            metric: 18
            us: 4
        - force:
            metric: 36
            us: 8
      design:
        points:
        - force:
            metric: 25
            us: 6
          length:
            metric: 60
            us: 2.5
        - force:
            metric: 45
            us: 10
          length:
            metric: 75
            us: 3
        max_outer_diameter:
          metric: 14
          us: 0.55
    key_figures:
    - rate
    - safety_factor
    - allowable_stress
    - free_length
    - initial_tension
    - max_safe_force
    - max_safe_deflection
    - mass
    point_figures:
    - force
    - deflection
    - length
    - stress
    - hook_bending_stress
    - hook_torsion_stress
    design_figures:
    - wire_diameter
    - outer_diameter
    - body_coils
    - free_length
    - initial_tension
    - rate
    - safety_factor
    - mass
  torsion:
    fields:
      geometry:
      - shape
      - wire_diameter
      - outer_diameter
      - mean_diameter
      - inner_diameter
      - spring_index
      - large_outer_diameter
      - large_mean_diameter
      - large_inner_diameter
      - small_outer_diameter
      - small_mean_diameter
      - small_inner_diameter
      - pitch_law
      - body_coils
      - active_coils
      - total_coils
      - free_length
      - initial_tension
      - pitch
      - body_length
      - segments
      - leg_length_1
      - leg_length_2
      - moment_arm
      - ends
      - rate
      search:
      - shape
      - ends
      - leg_length_1
      - leg_length_2
      - objective
      - max_results
      - coil_step
      fixed_geometry:
      - wire_diameter
      - outer_diameter
      - mean_diameter
      - inner_diameter
      - spring_index
      - large_outer_diameter
      - large_mean_diameter
      - large_inner_diameter
      - small_outer_diameter
      - small_mean_diameter
      - small_inner_diameter
      - pitch_law
      - body_coils
      - active_coils
      - total_coils
      - free_length
      - initial_tension
      - moment_arm
    examples:
      calculator:
        material: music-wire
        wire_diameter:
          metric: 2
          us: 0.08
        mean_diameter:
          metric: 15
          us: 0.6
        body_coils: 6.25
        leg_length_1:
          metric: 30
          us: 1.25
        leg_length_2:
          metric: 30
          us: 1.25
        points:
        - torque:
            metric: 250
            us: 2
        - torque:
            metric: 700
            us: 6
      design:
        points:
        - torque:
            metric: 250
            us: 2
          angle: 30
        - torque:
            metric: 750
            us: 6
          angle: 90
        shaft_diameter:
          metric: 10
          us: 0.375
    key_figures:
    - rate
    - safety_factor
    - allowable_stress
    - rate_per_turn
    - body_length
    - max_safe_torque
    - max_safe_angle
    - mass
    point_figures:
    - torque
    - angle
    - force
    - stress
    - inner_diameter
    - body_length
    - shaft_clearance
    design_figures:
    - wire_diameter
    - outer_diameter
    - body_coils
    - body_length
    - rate
    - safety_factor
    - mass
