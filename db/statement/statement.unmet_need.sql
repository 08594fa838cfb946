-- What the calculations say that one participant's data cannot give: a total, with no charge, or else a line.
-- Grain: a scope, a day, a participant and a charge or neither, and what is lacking.
CREATE OR ALTER VIEW statement.unmet_need AS
SELECT run_id, trading_date, participant, charge, lacking FROM calculations.unknown;
