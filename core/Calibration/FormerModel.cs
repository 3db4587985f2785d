using SolarTracker.Core.Aiming;
using SolarTracker.Core.Records;
using SolarTracker.Core.Storage;

namespace SolarTracker.Core.Calibration;

/// <summary>
/// The good model from before the sun sensor contradicted it. To the sensor a slip or a wrong clock looks just like a base that has
/// moved, so the model waits in the journal until a homing or the setting of the clock tells which it was.
/// </summary>
internal static class FormerModel
{
    /// <summary>False if one is waiting for the clock: a clock that is still wrong must not replace it.</summary>
    public static bool Note(RecordsLayer records)
    {
        Journal journal = records.Journal;
        bool isFree = journal[Memo.HasFormerModel] == 0;
        for (int term = 0; term < PointingModel.Count && isFree; term++)
        {
            journal[Memo.FormerTerms + term] = records.Settings[PointingModel.KeyOf((Term)term)];
        }

        return isFree;
    }

    /// <summary>Notes the model, to wait until the clock is next set.</summary>
    public static void Keep(RecordsLayer records)
    {
        Note(records);
        records.Journal[Memo.HasFormerModel] = 1;
    }

    public static void Restore(RecordsLayer records)
    {
        for (int term = 0; term < PointingModel.Count; term++)
        {
            records.Settings.Restore(PointingModel.KeyOf((Term)term), records.Journal[Memo.FormerTerms + term]);
        }
    }
}
