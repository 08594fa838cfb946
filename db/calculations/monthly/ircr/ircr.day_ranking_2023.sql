-- The Glossary ranks the Hot Season's days by their highest interval.
-- Grain: a scope.
CREATE OR ALTER VIEW ircr.day_ranking_2023 AS
SELECT run_id, CAST('daily_maximum' AS varchar(20)) AS ranking, 0 AS is_setting FROM ops.run_scope;
