-- What the calculations say that one participant's data cannot give: a total, with no participant, or else a line.
-- Grain: a scope, a day, a participant or none, a charge or none, and what is lacking.
CREATE OR ALTER VIEW statement.unmet_need AS
SELECT run_id, trading_date, participant, charge, lacking FROM calculations.unknown;
