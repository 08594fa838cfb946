-- Readers see the last committed state and never wait for a load or a run. NO_WAIT fails, where the default would hang,
-- if others are connected; the next migration then tries again.
-- Needs: SQL Server
ALTER DATABASE CURRENT SET READ_COMMITTED_SNAPSHOT ON WITH NO_WAIT;
