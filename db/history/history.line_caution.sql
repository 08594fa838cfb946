-- Why each day's line may not be the operator's: an estimate, an absent input, an amendment, or a part not computed.
-- Grain: run_id, trading_date, participant, charge, caution
CREATE OR ALTER VIEW history.line_caution AS
SELECT run_id, trading_week, trading_date, participant, charge, caution_type, caution, has_gaps
FROM cautions.line_caution;
