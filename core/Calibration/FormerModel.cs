using SolarTracker.Core.Aiming;
using SolarTracker.Core.Records;
using SolarTracker.Core.Storage;

namespace SolarTracker.Core.Calibration;

/// <summary>
/// The good model that the sun sensor overruled. To the sensor a wrong clock looks just like a base that has moved, so the model
/// waits in the journal until the clock is next set.
/// </summary>
internal static class FormerModel
{
    /// <summary>One that is already waiting stays: a clock that is still wrong must not replace it.</summary>
    public static void Keep(RecordsLayer records)
    {
        Journal journal = records.Journal;
        for (int term = 0; term < PointingModel.Count && journal[Memo.HasFormerModel] == 0; term++)
        {
            journal[Memo.FormerTerms + term] = records.Settings[PointingModel.KeyOf((Term)term)];
        }

        journal[Memo.HasFormerModel] = 1;
    }

    public static void Restore(RecordsLayer records)
    {
        for (int term = 0; term < PointingModel.Count; term++)
        {
            records.Settings.Restore(PointingModel.KeyOf((Term)term), records.Journal[Memo.FormerTerms + term]);
        }
    }
}
