-- Parts are views over what runs already keep, so every earlier run has them too.
CREATE SCHEMA parts AUTHORIZATION dbo;
