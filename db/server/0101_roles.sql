-- Three roles, so that nothing needs sa after set-up. Facts can be added and stamped, but not deleted.
-- Needs: any server
CREATE ROLE wem_reader;
GO
CREATE ROLE wem_loader;
GO
CREATE ROLE wem_operator;
GO

-- A BI tool sees the views and nothing else.
GRANT SELECT ON SCHEMA::report TO wem_reader;
GO
GRANT SELECT ON SCHEMA::history TO wem_reader;
