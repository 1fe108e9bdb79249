# The whole backend of the Suppliers screen. It has no handler and no sample data.
openapi: 3.1.0
info: { title: Suppliers, version: '1' }
paths:
  /suppliers:
    get:
      summary: List the suppliers, the newest first
      parameters:
        - { name: page, in: query, schema: { type: integer, minimum: 1 } }
        - { name: size, in: query, schema: { type: integer, default: 8 } }
        - { name: search, in: query, schema: { type: string } }
      responses:
        200:
          description: A page of suppliers
          content:
            application/json:
              schema:
                type: object
                required: [items, total]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Supplier' } }
                  total: { type: integer }
    post:
      summary: Add a supplier
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Supplier' } } }
      responses:
        201:
          description: The new supplier
          content: { application/json: { schema: { $ref: '#/components/schemas/Supplier' } } }
        422:
          description: A field is missing or wrong
          content:
            application/json:
              schema: { type: object, properties: { message: { type: string } } }
  /suppliers/{id}:
    delete:
      summary: Remove a supplier
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        204: { description: Removed }
components:
  schemas:
    Supplier:
      type: object
      required: [id, company, email, createdAt]
      properties:
        id: { type: integer, readOnly: true }
        company: { type: string, minLength: 1, maxLength: 60 }
        email: { type: string, format: email }
        createdAt: { type: string, format: date-time, readOnly: true }
