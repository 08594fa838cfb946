-- The periods for which an operator's statement is loaded, whether or not they are published.
CREATE OR ALTER VIEW disputes.stated_period AS
SELECT DISTINCT trading_period FROM disputes.operator_line WHERE retired_load_id IS NULL;
